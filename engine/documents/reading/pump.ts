import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { hasFilesFolder, pathOf } from '../../files/folder.js';
import type { StoredFile } from '../../files/store.js';
import { LIMITS } from '../../limits.js';
import type { Db } from '../../store/connection.js';
import type { PumpResult } from '../../store/signals.js';
import { formatOf } from './formats.js';

const READER = fileURLToPath(new URL('reader.js', import.meta.url));

/** In a process of its own, so that no file can stall the worker or use up its memory. */
export async function readText(file: StoredFile & { size: number }) {
  const format = formatOf(file);
  if (!format) return { reading: 'no_text' };
  if (file.size > LIMITS.readFileBytes) return { reading: 'too_large' };
  try {
    const { stdout: text } = await promisify(execFile)(
      process.execPath,
      [
        '--max-old-space-size=512',
        '--disallow-code-generation-from-strings',
        READER,
        format,
        pathOf(file.hash),
      ],
      {
        env: {},
        timeout: LIMITS.readSeconds * 1000,
        killSignal: 'SIGKILL',
        maxBuffer: 4 * LIMITS.readCharacters,
      },
    );
    return text ? { reading: 'read', text } : { reading: 'no_text' };
  } catch {
    return { reading: 'failed' };
  }
}

/** Reads the text of the file that has waited longest. */
export async function readTexts(db: Db): Promise<PumpResult> {
  const waiting = () => db('documentVersions').where({ reading: 'waiting' });
  const file = await waiting()
    .join('files', 'files.hash', 'documentVersions.hash')
    .first('files.hash', 'name', 'type', db.raw('size::float8'))
    .orderBy('at');
  if (!file || !hasFilesFolder()) return { againInMs: null };
  const { hash, name, type } = file;
  await waiting()
    .where({ hash, name, type })
    .update(await readText(file));
  return { againInMs: 0 };
}
