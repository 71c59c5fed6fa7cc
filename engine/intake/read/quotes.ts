/** Finds what the writer of a reply wrote, among what their mail program added. */

const FROM = /^\*?(from|von|da|de|van|från|fra|od) ?:/i;
const FIELD =
  /^\*?(sent|date|to|subject|gesendet|datum|an|betreff|inviato|data|a|oggetto|envoyé|à|objet|enviado|para|asunto|verzonden|aan|onderwerp) ?:/i;
const ORIGINAL =
  /^-{2,} ?(original message|ursprüngliche nachricht|original-nachricht|messaggio originale|message d['’]origine|mensaje original|oorspronkelijk bericht) ?-{2,}$/i;
const WROTE = /(wrote|writes|schrieb|ha scritto|a écrit|escribió|escreveu|schreef|skrev|napisał)/i;
const OPENS_ATTRIBUTION = /^(on|am|il|le|el|em|op|den) .*\d/i;
const SIGNATURE =
  /^(--|(sent from my|get outlook for|inviato da|envoyé de mon|enviado desde mi) \S+( \S+)?|von meinem .{1,30} gesendet)$/i;
const RULE = /^[-_]{10,}$/;

const isQuoted = (line: string) => line.startsWith('>');

/** Outlook quotes with no marks, below a copy of the headers. */
const beginsOriginal = (line: string, index: number, lines: string[]) =>
  ORIGINAL.test(line) ||
  (FROM.test(line) &&
    lines.slice(index + 1, index + 5).filter((next) => FIELD.test(next)).length > 1);

/** Takes “On Monday, Ada wrote:”, on one line or two, off the end. */
function dropAttribution(lines: string[]): void {
  while (lines.at(-1) === '') lines.pop();
  const [before, last] = [lines.at(-2) ?? '', lines.at(-1) ?? ''];
  if (!last.endsWith(':')) return;
  const isWrapped = OPENS_ATTRIBUTION.test(before) && !OPENS_ATTRIBUTION.test(last);
  if (isWrapped && WROTE.test(before + last) && /[<>@]/.test(before + last)) lines.splice(-2);
  else if (WROTE.test(last) || /\d.*@/.test(last.slice(0, 300))) lines.pop();
}

/** Quotations between the writer's own lines stay, because the answers need them. */
export function ownWords(text: string): string {
  let lines = text.split('\n').map((line) => line.trimEnd());
  const end = lines.findIndex(
    (line, at) => SIGNATURE.test(line) || beginsOriginal(line, at, lines),
  );
  if (end >= 0) lines = lines.slice(0, end);

  const isOwn = (line: string) => line !== '' && !isQuoted(line) && !RULE.test(line);
  const closing = lines.splice(lines.findLastIndex(isOwn) + 1);
  if (closing.some(isQuoted)) dropAttribution(lines);

  const [first, last] = [lines.findIndex(isQuoted), lines.findLastIndex(isQuoted)];
  if (first >= 0 && !closing.some(isQuoted) && !lines.slice(first, last).some(isOwn)) {
    const opening = lines.slice(0, first);
    dropAttribution(opening);
    if (!opening.some(isOwn)) lines = lines.slice(last + 1);
  }
  return lines.join('\n').replace(/^\n+/, '').trimEnd();
}
