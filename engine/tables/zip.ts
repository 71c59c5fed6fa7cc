import { Unzip, UnzipInflate } from 'fflate';
import { sizeInWords } from '../files/names.js';
import { LIMITS } from '../limits.js';
import { invalid, Refusal } from '../refusal.js';

/** Deflate expands about a thousand times at most, so a step can't pass the limit by much. */
const STEP_BYTES = 4096;

export const damaged = () =>
  invalid('malformed_xlsx', 'The file is damaged, or is no xlsx workbook. Save it as xlsx or CSV.');

/** The wanted files by lower-case path. It counts what comes out, since stated sizes can lie. */
export function unpack(bytes: Buffer, isWanted: (path: string) => boolean): Map<string, Buffer> {
  const files = new Map<string, Buffer>();
  let [size, unfinished] = [0, 0];
  const unzip = new Unzip((file) => {
    const path = file.name.toLowerCase().replaceAll('\\', '/');
    if (!isWanted(path)) return;
    const chunks: Uint8Array[] = [];
    unfinished++;
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      if ((size += chunk.length) > LIMITS.xlsxExpandedBytes) {
        const most = sizeInWords(LIMITS.xlsxExpandedBytes);
        throw invalid('table_too_large', `Unpacked, the file is larger than ${most}. Split it.`);
      }
      chunks.push(chunk);
      if (!isLast) return;
      files.set(path, Buffer.concat(chunks));
      unfinished--;
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length; at += STEP_BYTES) {
      unzip.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
    }
  } catch (error) {
    throw error instanceof Refusal ? error : damaged();
  }
  if (unfinished) throw damaged();
  return files;
}
