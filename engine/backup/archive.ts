import { createHash } from 'node:crypto';
import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import { entriesOf } from '../files/zip.js';
import { invalid, Refusal } from '../refusal.js';
import { CHECKSUMS, fileEntry, FORMAT, MANIFEST, Manifest, tableEntry } from './format.js';

export interface Archive {
  manifest: Manifest;
  read(name: string): Promise<Readable>;
  close(): void;
}

export const fromLaterRelease = () =>
  invalid('later_release', 'A later release of Espalier made this backup. Restore it with that.');

const damaged = (why: string) =>
  invalid('damaged_backup', `The file is damaged, cut short, or no backup of Espalier’s: ${why}`);

async function verified(zip: ZipFile): Promise<Archive> {
  const entries = new Map((await entriesOf(zip)).map((entry) => [entry.fileName, entry]));
  const read = (name: string) => {
    const entry = entries.get(name);
    if (!entry) throw damaged(`it lacks ${name}.`);
    return promisify<Entry, Readable>(zip.openReadStream.bind(zip))(entry);
  };
  const lines = String(await buffer(await read(CHECKSUMS))).split('\n');
  const checksums = new Map(lines.map((line) => [line.slice(66), line.slice(0, 64)]));
  async function verify(name: string): Promise<void> {
    const digest = createHash('sha256');
    for await (const chunk of await read(name)) digest.update(chunk);
    if (digest.digest('hex') !== checksums.get(name)) throw damaged(`${name} fails its checksum.`);
  }

  await verify(MANIFEST);
  const stated = JSON.parse(String(await buffer(await read(MANIFEST))));
  if (stated.format > FORMAT) throw fromLaterRelease();
  const { data: manifest } = Manifest.safeParse(stated);
  if (!manifest) throw damaged('its manifest can’t be read.');
  for (const { name } of manifest.tables) await verify(tableEntry(name));
  for (const hash of manifest.files) await verify(fileEntry(hash));
  return { manifest, read, close: () => zip.close() };
}

/** Reads all of it once, and refuses it unless every part is whole. */
export async function openArchive(file: string): Promise<Archive> {
  let zip: ZipFile | undefined;
  try {
    const open = promisify<string, Options, ZipFile>(yauzl.open);
    return await verified((zip = await open(file, { lazyEntries: true, autoClose: false })));
  } catch (error) {
    zip?.close();
    if (error instanceof Refusal) throw error;
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    throw syscall ? invalid('no_backup', `${file} can’t be read (${code}).`) : damaged(message);
  }
}
