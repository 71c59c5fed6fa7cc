/** Files in words. */
import { LIMITS } from '../limits.js';

/** With no folder, and none of the invisible characters that can disguise an ending. */
export function fileName(given: string | undefined, otherwise: string): string {
  const last = (given ?? '').split(/[/\\]/).at(-1) ?? '';
  const name = last.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, '').trim();
  if (/^\.*$/.test(name)) return otherwise;
  if (name.length <= LIMITS.nameCharacters) return name;
  const ending = /\.\w{1,10}$/.exec(name)?.[0] ?? '';
  return name.slice(0, LIMITS.nameCharacters - ending.length).replace(/\p{Cs}$/u, '') + ending;
}

export const mediaType = (given: string): string =>
  /^[\w.+-]{1,100}\/[\w.+-]{1,100}$/.test(given) ? given.toLowerCase() : 'application/octet-stream';

/** What can be previewed is known by its ending too, since scripts and mail often state no type. */
export function typeOf(name: string, given: string): string {
  const ending = /\.(pdf|png|jpe?g|gif|webp)$/i
    .exec(name)?.[1]
    ?.toLowerCase()
    .replace('jpg', 'jpeg');
  if (!ending) return mediaType(given);
  return ending === 'pdf' ? 'application/pdf' : `image/${ending}`;
}

export function sizeInWords(bytes: number): string {
  if (bytes < 1024) return bytes === 1 ? '1 byte' : `${bytes} bytes`;
  const kilobytes = Math.round(bytes / 1024);
  return kilobytes < 1024 ? `${kilobytes} KB` : `${Number((bytes / 2 ** 20).toFixed(1))} MB`;
}
