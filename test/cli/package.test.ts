import { execSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';

const read = (file) => readFileSync(file, 'utf8');
const { dependencies, bin } = JSON.parse(read('package.json'));
const [{ files }] = JSON.parse(execSync('npm pack --dry-run --json --ignore-scripts'));
const packed = files.map((file) => file.path);

test('the package holds the built server and UI and the manual, and no source', () => {
  expect(packed).toEqual(
    expect.arrayContaining([
      bin.espalier,
      'dist/ui/index.html',
      'dist/workflows/bundle.js',
      ...readdirSync('definitions')
        .filter((name) => name.endsWith('.bpmn'))
        .map((name) => `dist/definitions/${name}`),
      ...readdirSync('migrations').map((name) => `dist/migrations/${name.replace(/ts$/, 'js')}`),
    ]),
  );
  const others = packed.filter((file) => !/^(dist\/\w|docs\/)/.test(file));
  expect(others.sort()).toEqual(['LICENSE', 'README.md', 'package.json']);
});

test('the built server imports only what the package holds or depends on', () => {
  const IMPORT = /^(?:import|export)\b[^'\n]*(?:from )?'([^']+)';$|\bimport\('([^']+)'\)/gm;
  const lacking = packed
    .filter((file) => /^dist\/(?!ui\/|workflows\/bundle).*\.js$/.test(file))
    .flatMap((file) =>
      [...read(file).matchAll(IMPORT)]
        .filter(([line]) => !/^export (const|let)/.test(line))
        .map(([, first, second]) => ({ file, name: first ?? second })),
    )
    .filter(({ file, name }) =>
      name.startsWith('.')
        ? !packed.includes(path.join(path.dirname(file), name))
        : !isBuiltin(name) && !(/^(@[^/]+\/)?[^/]+/.exec(name)[0] in dependencies),
    );
  expect(lacking).toEqual([]);
  expect(read(bin.espalier)).toMatch(IMPORT);
});

test('installing it brings none of the tools that built the UI, and names no registry', () => {
  const { packages } = JSON.parse(read('package-lock.json'));
  for (const tool of ['vite', 'vue', 'typescript', 'naive-ui', 'bpmn-js', 'jest']) {
    const { dev, devOptional } = packages[`node_modules/${tool}`];
    expect([tool, dev ?? devOptional]).toEqual([tool, true]);
  }
  expect(Object.values(packages).filter((each) => each.resolved)).toEqual([]);
});
