import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { fromRelease, releaseName } from '../../cli/embedded/temporal-download.js';
import { scratchFolder } from '../support/espalier.js';

let folder, server, files, url;
beforeEach(async () => {
  folder = scratchFolder();
  writeFileSync(path.join(folder, 'temporal'), 'the binary');
  const archive = execFileSync('tar', ['-czf', '-', 'temporal'], { cwd: folder });
  rmSync(path.join(folder, 'temporal'));
  const checksums = `${'0'.repeat(64)}  other.zip\n${createHash('sha256').update(archive).digest('hex')}  ${releaseName()}\n`;
  files = { '/checksums.txt': checksums, [`/${releaseName()}`]: archive };
  server = createServer((request, response) => response.end(files[request.url])).listen(
    0,
    '127.0.0.1',
  );
  await once(server, 'listening');
  url = `http://127.0.0.1:${server.address().port}`;
});
afterEach(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

test('a release is checked and unpacked', async () => {
  await fromRelease(folder, url);
  expect(readFileSync(path.join(folder, 'temporal'), 'utf8')).toBe('the binary');
});

test('a release with another checksum is not unpacked', async () => {
  files[`/${releaseName()}`] = 'something else';
  await expect(fromRelease(folder, url)).rejects.toThrow(/checksum/);
  expect(existsSync(path.join(folder, 'temporal'))).toBe(false);
});
