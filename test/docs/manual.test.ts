import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Environment } from '../../cli/settings.js';
import { LIMITS } from '../../engine/limits.js';

const read = (file) => readFileSync(file, 'utf8');
const PAGES = readdirSync('docs')
  .filter((file) => file.endsWith('.md'))
  .map((file) => `docs/${file}`);

test('the table of limits says what the code does', () => {
  const rows = [...read('docs/limits.md').matchAll(/^\| `(\w+)` +\| ([\d,]+) ?(KB|MB)?/gm)];
  const unit = { KB: 2 ** 10, MB: 2 ** 20 };
  const stated = rows.map(([, name, number, size]) => [
    name,
    number.replaceAll(',', '') * (unit[size] ?? 1),
  ]);
  expect(Object.fromEntries(stated)).toEqual(LIMITS);
});

test('every limit is named by a test, and by the code that keeps it', () => {
  const textIn = (...folders) =>
    folders
      .flatMap((folder) =>
        readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`),
      )
      .filter((file) => /\.(ts|js|vue)$/.test(file) && !/^test\/(bench|support)/.test(file))
      .map(read)
      .join('\n');
  const unnamedIn = (text) =>
    Object.keys(LIMITS).filter(
      (name) => !new RegExp(`LIMITS(\\.|, ')${name}\\b|\\b${name}\\b.*} = LIMITS`).test(text),
    );
  expect(unnamedIn(textIn('test'))).toEqual([]);
  expect(unnamedIn(textIn('api', 'cli', 'engine', 'ui', 'workflows'))).toEqual([]);
});

test.each(Object.keys(Environment.shape))('the manual has the setting %s', (name) => {
  expect(read('docs/running.md')).toContain(`\`${name}\``);
});

test.each(PAGES)('the README lists %s', (page) => {
  expect(read('README.md')).toContain(`](${page})`);
});

test('every link in the manual leads somewhere', () => {
  const anchorsOf = (file) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading.toLowerCase().replaceAll(' ', '-'),
    );
  const broken = ['README.md', ...PAGES].flatMap((page) =>
    [...read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, name, anchor]) => {
        const file = name ? path.join(path.dirname(page), name) : page;
        return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
