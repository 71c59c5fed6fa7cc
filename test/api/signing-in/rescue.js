import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { Client, problem } from '../../support/client.js';
import { ADMIN_PASSWORD } from '../../support/espalier.js';
import { addSecondFactor, query } from '../../support/signing-in.js';

export function rescueTests(own) {
  function rescue(words = [], settings = {}) {
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ['dist/cli/main.js', 'admin', 'reset-password', ...words],
      {
        env: { ...own.espalier.settings, ...settings },
        encoding: 'utf8',
      },
    );
    return { status, stdout, stderr, password: /only once: (\S+)/.exec(stdout)?.[1] };
  }

  test('while Espalier runs, it clears the second factor, the throttle and sign-ins', async () => {
    await addSecondFactor(own.admin, ADMIN_PASSWORD);
    await own.signIn('admin', 'wrong');
    await query(own.espalier.services, 'update sign_in_failures set points = 1000');
    expect(await own.signIn('admin', ADMIN_PASSWORD)).toMatchObject(
      problem(429, 'too_many_attempts'),
    );
    expect((await own.signIn('admin', rescue().password)).status).toBe(200);
    expect((await own.admin.get('/session')).status).toBe(401);
  });

  test('it enables a disabled account, says so, and is audited', async () => {
    const { services } = own.espalier;
    await query(services, "update people set is_disabled = true where login = 'admin'");
    const { stdout, password } = rescue();
    expect(stdout).toContain('is now enabled');
    const admin = await Client.signIn(own.espalier.url, 'admin', password);
    expect((await admin.read('/audit?act=password.reset')).items[0]).toMatchObject({
      person: { id: null, name: 'Command line' },
      changes: [{ field: 'Disabled', before: true, after: false }],
    });
  });

  test('it names the administrators for an unknown login, and makes no data folder', () => {
    expect(rescue(['nobody'])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/administrators are: admin/),
    });
    const ESPALIER_DATA_DIR = `${own.espalier.folder}/missing`;
    expect(rescue([], { ESPALIER_DATA_DIR })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/holds no database/),
    });
    expect(existsSync(ESPALIER_DATA_DIR)).toBe(false);
  });

  test('while Espalier is stopped, it starts the database and stops it again', async () => {
    await own.espalier.signal('SIGTERM');
    const { status, password } = rescue(['ADMIN']);
    expect([status, existsSync(`${own.espalier.folder}/postgres/postmaster.pid`)]).toEqual([
      0,
      false,
    ]);
    own.espalier.settings.ESPALIER_PUBLIC_URL = 'https://work.example.com/';
    const admin = await Client.signIn((await own.espalier.start()).url, 'admin', password);
    expect((await admin.read('/sign-in-settings')).redirectUri).toBe(
      'https://work.example.com/signed-in',
    );
  });
}
