import { access, constants, mkdir, stat, statfs } from 'node:fs/promises';
import pLimit from 'p-limit';
import { hasFilesFolder, pathOf, unfinishedFolder } from '../files/folder.js';
import { filesInUse } from '../files/in-use.js';
import { sizeInWords } from '../files/names.js';
import type { Db } from '../store/connection.js';
import { fine, problem, type Verdict, warning } from './schemas.js';

const LOW_BYTES = 2 ** 30;
const FILES_AT_ONCE = 8;

/** By each file's size alone. A backup reads them, and so finds a changed one too. */
export async function checkFiles(db: Db): Promise<Verdict> {
  const files = await filesInUse(db);
  if (!hasFilesFolder()) {
    const text = 'ESPALIER_FILES_DIR isn’t set, so no file can be kept or read.';
    return files.length ? problem(text) : warning(text);
  }
  const folder = unfinishedFolder();
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await access(folder, constants.W_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return problem(`Espalier can’t write to the folder for files (${code}).`);
  }
  const limit = pLimit(FILES_AT_ONCE);
  const sizeOf = (hash: string) => limit(() => stat(pathOf(hash)).catch(() => undefined));
  const found = await Promise.all(files.map(({ hash }) => sizeOf(hash)));
  const lost = files.filter(({ size }, index) => found[index]?.size !== Number(size));
  if (lost[0]) {
    const advice = `Copy them back from a backup. The first belongs at ${pathOf(lost[0].hash)}`;
    return problem(`Files that are missing or cut short: ${lost.length}. ${advice}`);
  }
  const { bavail, bsize } = await statfs(folder);
  if (bavail * bsize < LOW_BYTES)
    return warning(`The disk for files has only ${sizeInWords(bavail * bsize)} left.`);
  return fine('Every file is there, and there is room for more.');
}
