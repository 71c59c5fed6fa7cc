// Installs Espalier outside the checkout, from `npm pack` and from a git URL (so: the last commit),
// and runs a project on each. As root, it does so as root and as `nobody`.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { chmodSync, chownSync, existsSync, mkdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { temporalBinary } from '../../dist/cli/embedded/temporal-binary.js';
import { readSettings } from '../../dist/cli/settings.js';
import { Client } from '../support/client.js';
import * as d from '../support/diagram.js';
import { ADMIN_PASSWORD, Espalier, scratchFolder } from '../support/espalier.js';
import { findBrowser } from '../support/find-browser.js';

const BUILD_TOOLS = ['vite', 'vue', 'typescript', 'naive-ui', 'bpmn-js', 'jest'];
const top = scratchFolder();
const output = (command, ...args) => execFileSync(command, args, { encoding: 'utf8' }).trim();

function install(name, source) {
  const prefix = path.join(top, name);
  mkdirSync(prefix);
  const flags = ['--no-audit', '--no-fund', '--loglevel=error'];
  execFileSync('npm', ['install', '--prefix', prefix, ...flags, source], {
    cwd: prefix,
    stdio: 'inherit',
  });
  const installed = BUILD_TOOLS.filter((tool) =>
    existsSync(path.join(prefix, 'node_modules', tool)),
  );
  assert.deepEqual(installed, []);
  return path.join(prefix, 'node_modules/.bin/espalier');
}

async function use(espalier, browser) {
  const admin = await Client.signIn(espalier.url);
  const id = await admin.launch(d.sequence('Draft', 'Review'), { name: 'Installed' });
  await admin.press(id, 'Draft');
  assert.deepEqual(await admin.statuses(id), { Draft: 'done/1', Review: 'active/1' });

  const page = await browser.newPage({ locale: 'en-GB' });
  await page.goto(`${espalier.url}/projects/${id}`);
  await page.getByLabel('Login', { exact: true }).fill('admin');
  await page.getByLabel('Password', { exact: true }).fill(ADMIN_PASSWORD);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.locator('.gantt_row', { hasText: 'Review' }).waitFor();
  await page.close();
  for (const command of [['backup', espalier.folder], ['doctor']]) {
    const { code, output } = await espalier.run(command);
    assert.equal(code, 0, output);
  }
}

const idOf = (flag) => Number(output('id', flag, 'nobody'));
const users =
  process.getuid?.() === 0
    ? { root: {}, nobody: { uid: idOf('-u'), gid: idOf('-g') } }
    : { 'this user': {} };

const { executablePath, env } = await findBrowser();
const browser = await chromium.launch({ executablePath, env: { ...process.env, ...env } });
try {
  chmodSync(top, 0o755);
  // The other user can't reach this one's cache, and needn't download Temporal again.
  const temporal = path.join(top, 'temporal');
  const { command } = await temporalBinary(readSettings(process.env));
  output('install', '-m', '755', output('which', command), temporal);

  const packed = output('npm', 'pack', '--silent', '--pack-destination', top).split('\n').at(-1);
  const sources = {
    pack: path.join(top, packed),
    git: `git+${pathToFileURL(process.cwd())}#${output('git', 'rev-parse', 'HEAD')}`,
  };
  for (const [name, source] of Object.entries(sources)) {
    const program = install(name, source);
    for (const [user, account] of Object.entries(users)) {
      const home = path.join(top, `${name}-${user}`);
      mkdirSync(home, { mode: 0o700 });
      if (account.uid) chownSync(home, account.uid, account.gid);
      const settings = { HOME: home, ESPALIER_TEMPORAL_BIN: temporal, ESPALIER_DEMO: '1' };
      const espalier = new Espalier({ ...settings, ESPALIER_DATA_DIR: path.join(home, 'data') });
      Object.assign(espalier, { program: [program], options: { cwd: home, ...account } });
      try {
        await use(await espalier.start(), browser);
      } finally {
        await espalier.dispose();
      }
      console.log(`From ${name}, as ${user}: a project ran, and the UI showed it.`);
    }
  }
} finally {
  await browser.close();
  rmSync(top, { recursive: true, force: true });
}
