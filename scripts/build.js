// Builds one part into dist/. Types are checked separately, by `npm run typecheck`.
import { cp, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { gzipSync } from 'node:zlib';

const FOLDERS = ['api', 'cli', 'engine', 'migrations', 'workflows'];

async function compileFolder(folder) {
  const { transformFile } = await import('@swc/core');
  await rm(`dist/${folder}`, { recursive: true, force: true });
  for (const file of await readdir(folder, { recursive: true })) {
    if (!file.endsWith('.ts')) continue;
    const { code } = await transformFile(path.join(folder, file), {
      jsc: { target: 'es2023', parser: { syntax: 'typescript' } },
    });
    const target = path.join('dist', folder, file.replace(/\.ts$/, '.js'));
    await mkdir(path.dirname(target), { recursive: true });
    await writeFile(target, code);
  }
}

const PARTS = {
  async server() {
    for (const folder of FOLDERS) await compileFolder(folder);
    await rm('dist/definitions', { recursive: true, force: true });
    await cp('definitions', 'dist/definitions', { recursive: true });
    // Bundled here, because a worker that bundles for itself starts slowly and keeps webpack in memory.
    const { bundleWorkflowCode, DefaultLogger } = await import('@temporalio/worker');
    const workflowsPath = path.resolve('dist/workflows/code/index.js');
    const { code } = await bundleWorkflowCode({
      workflowsPath,
      logger: new DefaultLogger('ERROR'),
    });
    await writeFile('dist/workflows/bundle.js', code);
  },

  async UI() {
    const { build } = await import('vite');
    await build({ configFile: 'ui/vite.config.js' });
    // Sent in place of the plain file: smaller than what a request has time for, and at no cost.
    for (const name of await readdir('dist/ui/assets')) {
      const file = `dist/ui/assets/${name}`;
      if (/\.(m?js|css)$/.test(name))
        await writeFile(`${file}.gz`, gzipSync(await readFile(file), { level: 9 }));
    }
  },

  async types() {
    const { default: openapiTS, astToString } = await import('openapi-typescript');
    const { openApiDocument } = await import('../dist/api/routes/index.js');
    const types = await openapiTS(openApiDocument(), { defaultNonNullable: false });
    await writeFile('ui/api/schema.d.ts', astToString(types));
  },
};

await PARTS[process.argv[2]]();
