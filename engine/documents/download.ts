import { Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import { fileName } from '../files/names.js';
import { type Download, openFile, type StoredFile } from '../files/store.js';
import { LIMITS } from '../limits.js';
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import type { Content } from './model.js';
import { documentsMatching } from './queries.js';
import type { Asker } from './rights.js';
import type { DocumentsFilter } from './schemas.js';

type Titled = Content & { title: string };

/** Safe on any system that a zip may be unpacked on. */
const portable = (name: string) =>
  fileName(name.replace(/[/\\:*?"<>|]/g, '-'), 'document').replace(
    /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i,
    '$1_',
  );

const nameOf = ({ name, title, url }: Titled) => portable(name ?? `${title}.${url ? 'url' : 'md'}`);

/** A text comes as a Markdown file, and a link as a shortcut. */
export async function openVersion(version: Titled): Promise<Download> {
  if (version.hash) return openFile(version as StoredFile);
  const shortcut = (url: string) => `[InternetShortcut]\r\nURL=${new URL(url).href}\r\n`;
  const bytes = Buffer.from(version.url ? shortcut(version.url) : (version.text ?? ''));
  return {
    name: nameOf(version),
    type: 'text/plain',
    size: bytes.length,
    content: Readable.from([bytes]),
  };
}

/** Gives each path once, whatever its case: the second `a.txt` becomes `a (2).txt`. */
function distinctPaths() {
  const taken = new Set<string>();
  return (path: string) => {
    let free = path;
    for (let count = 2; taken.has(free.toLowerCase()); count++)
      free = path.replace(/(\.[^./]*)?$/, ` (${count})$1`);
    taken.add(free.toLowerCase());
    return free;
  };
}

/** The newest versions. Unless they have one holder, each holder's are in a folder. */
export async function zipDocuments(
  db: Db,
  asker: Asker,
  filter: DocumentsFilter,
): Promise<Download> {
  const { query } = await documentsMatching(db, asker, filter);
  const rows: (Titled & { folder: string; at: string })[] = await query
    .select('v.url', 'v.hash', 'v.name', 'v.type', 'v.at')
    .select(db.raw('case when v.hash is null then v.text end as text'))
    .select(db.raw("coalesce(tasks.name, people.name, 'Issue ' || issue.number) as folder"))
    .orderBy(['folder', 'documents.title', 'v.at'])
    .limit(LIMITS.documentsPerZip + 1);
  if (rows.length > LIMITS.documentsPerZip) {
    const most = LIMITS.documentsPerZip.toLocaleString('en');
    throw invalid(
      'too_many_documents',
      `A zip takes up to ${most} documents. Download them in parts.`,
    );
  }
  const folders = [...new Set(rows.map((row) => portable(row.folder)))];
  const [zip, distinct] = [new ZipFile(), distinctPaths()];
  const content = zip.outputStream as Readable;
  const fail = (error: Error) => content.destroy(error);
  zip.on('error', fail);
  let open: Readable | undefined;
  // Or a download that is broken off would leave its file open.
  content.once('close', () => open?.destroy());
  for (const row of rows) {
    const path = distinct(`${folders.length > 1 ? `${portable(row.folder)}/` : ''}${nameOf(row)}`);
    zip.addReadStreamLazy(path, { mtime: new Date(row.at), compressionLevel: 1 }, (give) => {
      if (content.destroyed) return;
      openVersion(row).then((file) => give(null, (open = file.content.on('error', fail))), fail);
    });
  }
  zip.end();
  return {
    name: `${folders.length === 1 ? folders[0] : 'Documents'}.zip`,
    type: 'application/zip',
    content,
  };
}
