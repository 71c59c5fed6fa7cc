import { LIMITS } from '../../engine/limits';
import { parseForm, type Schema } from './stored-form';

function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff || second === 0) return new TextDecoder('utf-16le').decode(bytes);
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw new Error('That file is neither in UTF-8 nor in UTF-16. Save it as UTF-8.');
  }
}

export async function readFormFile(file: Blob): Promise<Schema> {
  const tooLarge = `That form is longer than ${LIMITS.formCharacters.toLocaleString('en')} characters.`;
  if (file.size > LIMITS.fileBytes) throw new Error(tooLarge);
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  try {
    JSON.parse(text);
  } catch (error) {
    throw new Error(`That file isn’t valid JSON: ${(error as Error).message}.`, { cause: error });
  }
  const schema = parseForm(text);
  if (!schema) throw new Error('That file is no form. Choose a .form file, as form-js saves it.');
  if (JSON.stringify(schema).length > LIMITS.formCharacters) throw new Error(tooLarge);
  return schema;
}
