// `npm run bench`, or `npm run bench -- plan` for one part.
import { cpus } from 'node:os';
import { Client } from '../support/client.js';
import { Espalier } from '../support/espalier.js';
import { forecast } from './forecast.js';
import { kanban } from './kanban.js';
import { plan } from './plan.js';
import { press } from './press.js';
import { search } from './search.js';

const wanted = process.argv.slice(2);
console.log(`${cpus().length} cores (${cpus()[0].model}), Node ${process.version}`);
for (const [name, part] of Object.entries({ press, plan, kanban, forecast, search })) {
  if (wanted.length && !wanted.includes(name)) continue;
  const espalier = await new Espalier().start();
  try {
    await part(await Client.signIn(espalier.url), espalier);
  } finally {
    await espalier.dispose();
  }
}
