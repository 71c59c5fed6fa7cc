import { LIMITS } from '../../engine/limits';
import { formatNumber } from '../common/format';
import { t } from '../locales/i18n';
import { parseForm, type Schema } from './stored-form';

function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff || second === 0) return new TextDecoder('utf-16le').decode(bytes);
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw new Error(t('forms.fileNeitherUtfNor'));
  }
}

export async function readFormFile(file: Blob): Promise<Schema> {
  const tooLarge = t('forms.formLongerThanCharacters', {
    formCharacters: formatNumber(LIMITS.formCharacters),
  });
  if (file.size > LIMITS.fileBytes) throw new Error(tooLarge);
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  try {
    JSON.parse(text);
  } catch (error) {
    throw new Error(t('forms.fileIsntValidJson', { message: (error as Error).message }), {
      cause: error,
    });
  }
  const schema = parseForm(text);
  if (!schema) throw new Error(t('forms.fileNoForm'));
  if (JSON.stringify(schema).length > LIMITS.formCharacters) throw new Error(tooLarge);
  return schema;
}
