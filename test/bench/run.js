// `npm run bench`, or `npm run bench -- plan` for one part.
import { cpus } from 'node:os';
import { Client } from '../support/client.js';
import { Espalier } from '../support/espalier.js';
import { company } from './company.js';
import { firstScreen } from './first-screen.js';
import { forecast } from './forecast.js';
import { kanban } from './kanban.js';
import { plan } from './plan.js';
import { press } from './press.js';
import { restart } from './restart.js';

// Search is timed as part of the company.
const wanted = process.argv.slice(2).map((name) => (name === 'search' ? 'company' : name));
console.log(`${cpus().length} cores (${cpus()[0].model}), Node ${process.version}`);
const PARTS = { press, restart, screen: firstScreen, plan, kanban, forecast, company };
for (const [name, part] of Object.entries(PARTS)) {
  if (wanted.length && !wanted.includes(name)) continue;
  const espalier = await new Espalier().start();
  try {
    await part(await Client.signIn(espalier.url), espalier);
  } finally {
    await espalier.dispose();
  }
}
