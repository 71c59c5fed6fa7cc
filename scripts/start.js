// `npm start`. Espalier runs in this very process, so that every signal reaches it.
const folder = process.env.INIT_CWD ?? process.cwd();
await import('./prepare.js');
process.chdir(folder);
process.argv.splice(2, 0, 'start');
await import('../dist/cli/main.js');
