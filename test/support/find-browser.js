import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';

const PACKAGE = fileURLToPath(new URL('../../node_modules/@sparticuz/chromium', import.meta.url));
const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const ELSEWHERE = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** Launch options for an installed Chromium, or else for the one that an npm package carries. */
export async function findBrowser() {
  const folders = process.env.PATH.split(path.delimiter);
  const candidates = folders.flatMap((folder) => NAMES.map((name) => path.join(folder, name)));
  const installed = process.env.TEST_BROWSER ?? [...candidates, ...ELSEWHERE].find(existsSync);
  if (installed) return { executablePath: installed };
  if (process.platform !== 'linux') throw new Error('Install Chrome, or name it in TEST_BROWSER.');

  const { default: chromium } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  // A machine with no browser usually lacks a browser's libraries and fonts too. The package has
  // them, but unpacks the libraries only on AWS.
  const folder = path.join(PACKAGE, 'unpacked');
  mkdirSync(folder, { recursive: true });
  const input = brotliDecompressSync(readFileSync(path.join(PACKAGE, 'bin/al2023.tar.br')));
  execFileSync('tar', ['-x', '-C', folder], { input });
  const env = { LD_LIBRARY_PATH: path.join(folder, 'lib') };
  if (!existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_PATH = path.join(tmpdir(), 'fonts');
  return { executablePath, env };
}
