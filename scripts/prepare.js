// Installs and builds whatever is missing or out of date. It uses only Node's own modules.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { unlessCurrent } from './fingerprint.js';

const SERVER = ['api', 'cli', 'definitions', 'engine', 'migrations', 'workflows'];
const BUILD = ['scripts/build.js', 'package-lock.json'];

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** Compares the lock file with npm's own record of what it has installed. */
function isInstalled() {
  const packagesIn = (file) => (existsSync(file) ? JSON.parse(readFileSync(file)).packages : {});
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([name, { version, optional }]) => !name || optional || installed[name]?.version === version,
  );
}

if (!isInstalled()) {
  console.log('Installing packages, once…');
  // As part of `npm install --global` from a git URL, this inherits that flag.
  execSync('npm ci --include=dev --global=false --no-audit --no-fund', { stdio: 'inherit' });
}
const build = (part) => {
  console.log(`Building the ${part}…`);
  execSync(`"${process.execPath}" scripts/build.js ${part}`, { stdio: 'inherit' });
};
await unlessCurrent('dist/.server', [...SERVER, ...BUILD], () => build('server'));
await unlessCurrent('dist/.ui', ['ui', 'definitions', 'engine', ...BUILD], () => build('UI'));
