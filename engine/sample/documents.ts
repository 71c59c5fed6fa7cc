import type { Actor } from '../access/rule.js';
import { addDocument, addVersion } from '../documents/commands.js';
import type { Db } from '../store/connection.js';

const BRIEF = '## Sample brief\n\n- Four displays, in oak\n- An aisle wide enough for a trolley';

/** A text with two versions, on the sample's plain project. */
export async function playDocuments(trx: Db, actor: Actor, taskId: string, now: Date) {
  const { id } = await addDocument(trx, { actor, now }, { taskId, title: 'Brief', text: BRIEF });
  const text = `${BRIEF}\n- Daylight on the sample wall`;
  await addVersion(trx, { actor, now }, id, { text, comment: 'After the site visit' });
}
