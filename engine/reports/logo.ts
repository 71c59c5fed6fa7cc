import { type Actor, demand } from '../access/rule.js';
import { audit } from '../audit/record.js';
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { newPdf } from './pdf.js';

export const readLogo = async (db: Db): Promise<Buffer | undefined> =>
  (await db('letterhead').first('logo'))?.logo;

/** A JPEG goes into a PDF as it is, so nothing on the server has to decode it. */
async function demandJpeg(logo: Buffer): Promise<void> {
  const pdf = await newPdf();
  try {
    if (logo.toString('hex', 0, 3) === 'ffd8ff') return void pdf.image(logo);
  } catch {
    // The same refusal as for another format.
  }
  throw invalid('not_a_logo', 'A logo must be a JPEG file.');
}

/** Null takes it away. */
export async function setLogo(db: Db, actor: Actor, logo: Buffer | null) {
  demand(actor, 'settings.manage');
  if (logo) await demandJpeg(logo);
  await db.transaction(async (trx) => {
    if (logo) await trx('letterhead').insert({ logo }).onConflict('onlyRow').merge();
    else await trx('letterhead').delete();
    await audit(trx, actor, { act: logo ? 'logo.set' : 'logo.removed', subject: { name: 'Logo' } });
  });
  return {};
}
