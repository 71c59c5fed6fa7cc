import { isUtf8 } from 'node:buffer';
import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { type Entry, fromFdPromise, getFileNameLowLevel, type ZipFile } from 'yauzl';
import { sizeInWords } from '../files/names.js';
import { writeStream } from '../files/store.js';
import { entriesOf } from '../files/zip.js';
import { LIMITS } from '../limits.js';
import { invalid, Refusal } from '../refusal.js';
import { openInFolder } from './folder.js';
import { putInPlace, SHARED_MODE } from './folder-writes.js';
import { namesIn } from './paths.js';

const refused = (why: string) => invalid('invalid_zip', `Nothing was unpacked: ${why}.`);

const [TYPE_BITS, SYMBOLIC_LINK] = [0o170000, 0o120000];

/** macOS writes names in UTF-8 without saying so. */
function nameOf({ fileNameRaw: raw, generalPurposeBitFlag: flags, extraFields }: Entry): string {
  const name = isUtf8(raw) ? raw.toString() : getFileNameLowLevel(flags, raw, extraFields, false);
  return name.replaceAll('\\', '/');
}

function placeOf(entry: Entry) {
  const name = nameOf(entry);
  if (entry.isEncrypted()) throw refused('the zip has a password');
  if (((entry.externalFileAttributes >>> 16) & TYPE_BITS) === SYMBOLIC_LINK)
    throw refused(`“${name}” is a symbolic link`);
  try {
    if (!name.startsWith('/'))
      return { entry, name, names: namesIn(name), isFolder: name.endsWith('/') };
  } catch {
    // The same refusal as for a full path.
  }
  throw refused(`“${name.slice(0, 200)}” is no path inside the folder`);
}

async function contentsOf(zip: ZipFile) {
  if (zip.entryCount > LIMITS.storageEntries)
    throw refused(
      `the zip holds more than ${LIMITS.storageEntries.toLocaleString('en')} files and folders`,
    );
  const entries = await entriesOf(zip);
  // yauzl stops an entry that grows past the size that it states.
  if (entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0) > LIMITS.unpackedBytes)
    throw refused(`its contents are larger than ${sizeInWords(LIMITS.unpackedBytes)}`);
  const contents = entries
    .map(placeOf)
    .filter(({ names }) => names.length && names[0] !== '__MACOSX');
  const files = new Set<string>();
  for (const { name, names, isFolder } of contents) {
    if (!isFolder && files.has(names.join('/'))) throw refused(`“${name}” is in the zip twice`);
    files.add(names.join('/'));
  }
  return contents;
}

async function unpackInto(folder: string, fd: number): Promise<void> {
  try {
    const zip = await fromFdPromise(fd, {
      lazyEntries: true,
      decodeStrings: false,
      autoClose: false,
    });
    const contents = await contentsOf(zip);
    await mkdir(folder);
    for (const { entry, names, isFolder } of contents) {
      const target = path.join(folder, ...names);
      await mkdir(isFolder ? target : path.dirname(target), { recursive: true });
      if (!isFolder)
        await writeStream(target, await zip.openReadStreamPromise(entry), Infinity, SHARED_MODE);
    }
  } catch (error) {
    if (error instanceof Refusal || (error as NodeJS.ErrnoException).syscall) throw error;
    throw refused('the file is no zip, or it is damaged');
  }
}

/** Into a new folder beside it, whose name it gives. */
export async function unpack(top: string, names: string[]): Promise<string> {
  const { file } = await openInFolder(top, names);
  const own = names.at(-1) ?? '';
  const name = /^(.*[^. ].*)\.zip$/i.exec(own)?.[1] ?? `${own} unpacked`;
  try {
    await putInPlace(top, [...names.slice(0, -1), name], (folder) => unpackInto(folder, file.fd));
    return name;
  } finally {
    await file.close();
  }
}
