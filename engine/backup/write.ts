import { createHash } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import path from 'node:path';
import { PassThrough, type Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { to as copyTo } from 'pg-copy-streams';
import { ZipFile } from 'yazl';
import { pathOf } from '../files/folder.js';
import { filesInUse, keepingFiles } from '../files/in-use.js';
import { syncFolder } from '../files/store.js';
import { unavailable } from '../refusal.js';
import { type Db, snapshot } from '../store/connection.js';
import { connectionOf, KNEX_TABLES, quoted, sequencesIn, tablesIn } from './catalogue.js';
import {
  CHECKSUMS,
  fileEntry,
  FORMAT,
  MANIFEST,
  type Manifest,
  sha256,
  tableEntry,
} from './format.js';

export const unfinishedName = (file: string) => `${file}.unfinished`;

/** Gives the content's checksum. */
type Add = (name: string, content: Readable, isCompressed?: boolean) => Promise<string>;

async function addTables(trx: Db, add: Add) {
  const client = await connectionOf(trx);
  const all = await tablesIn(client);
  // A migration that another process begins now has to wait.
  await client.query(`lock table ${all.map(({ name }) => quoted(name))} in access share mode`);
  const tables = [];
  for (const { name, columns } of all.filter(({ name }) => !KNEX_TABLES.includes(name))) {
    const rows = client.query(copyTo(`copy ${quoted(name)} (${columns.map(quoted)}) to stdout`));
    await add(tableEntry(name), rows);
    tables.push({ name, columns, rows: rows.rowCount });
  }
  // Sequences know no snapshot. Read last, they are past every number in the rows.
  const sequences = (await sequencesIn(client)).flatMap(({ name, value }) =>
    value === null ? [] : { name, value },
  );
  const migrations: string[] = await trx('migrations').orderBy('name').pluck('name');
  return { migrations, tables, sequences };
}

async function addFiles(hashes: string[], add: Add) {
  const [files, lostFiles]: [string[], string[]] = [[], []];
  for (const hash of hashes) {
    const file = await open(pathOf(hash)).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT') throw error;
    });
    // Most uploads are compressed already.
    const found = file && (await add(fileEntry(hash), file.createReadStream(), false));
    if (file) files.push(hash);
    if (found !== hash) lostFiles.push(hash);
  }
  return { files, lostFiles };
}

async function writeArchive(db: Db, file: string, now: Date): Promise<Manifest> {
  const zip = new ZipFile();
  const output = createWriteStream(file, { mode: 0o600, flush: true });
  const written = pipeline(zip.outputStream, output);
  let failure: unknown;
  let interrupt = () => {};
  written.catch((error: unknown) => {
    failure = error;
    interrupt();
  });
  const checksums: string[] = [];

  // A COPY that is left half read would block its connection, so it is read out even after a failure.
  const add: Add = async (name, content, compress = true) => {
    const [entry, digest] = [new PassThrough(), createHash('sha256')];
    zip.addReadStream(entry, name, { compress, mtime: now });
    for await (const chunk of content) {
      digest.update(chunk);
      if (failure || entry.write(chunk)) continue;
      await new Promise<void>((resolve) => entry.once('drain', (interrupt = resolve)));
    }
    if (failure) throw failure;
    entry.end();
    const checksum = digest.digest('hex');
    checksums.push(`${checksum}  ${name}\n`);
    return checksum;
  };

  try {
    const manifest = await keepingFiles(db, async (): Promise<Manifest> => {
      const { hashes, ...stored } = await snapshot(db, async (trx) => ({
        ...(await addTables(trx, add)),
        hashes: (await filesInUse(trx)).map(({ hash }) => hash),
      }));
      const files = await addFiles(hashes, add);
      return { format: FORMAT, madeAt: now.toISOString(), ...stored, ...files };
    });
    const text = Buffer.from(JSON.stringify(manifest, null, 1));
    zip.addBuffer(text, MANIFEST);
    zip.addBuffer(Buffer.from(`${checksums.join('')}${sha256(text)}  ${MANIFEST}\n`), CHECKSUMS);
    zip.end();
    await written;
    return manifest;
  } finally {
    output.destroy();
    await written.catch(() => {});
  }
}

/**
 * The database as it is at one instant, and the files that it refers to then. It needs no particular
 * migration, so a new release can back up an old one's data. `file` appears whole or not at all.
 */
export async function writeBackup(db: Db, file: string, now: Date): Promise<Manifest> {
  const unfinished = unfinishedName(file);
  try {
    const manifest = await writeArchive(db, unfinished, now);
    await rename(unfinished, file);
    await syncFolder(path.dirname(file));
    return manifest;
  } catch (error) {
    await rm(unfinished, { force: true }).catch(() => {});
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    throw unavailable(
      'backup_failed',
      `The backup couldn’t be written (${code}). Check its folder, and the free space.`,
    );
  }
}
