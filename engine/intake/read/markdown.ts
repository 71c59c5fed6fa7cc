/** Writes plain text as Markdown that shows that text, with its web addresses as links. */
import { LIMITS } from '../../limits.js';
import { clipped } from '../../text.js';
import type { Body } from './body.js';

const MARKUP = /(https?:\/\/[^\s<>"]*[^\s<>".,;:!?)\]'])|[\\`*_[\]<&~|]/gi;
const CUT = '\n\n*The whole text is attached as message.txt.*';

const inline = (text: string) =>
  text.replace(MARKUP, (mark, address?: string) => (address ? `<${address}>` : `\\${mark}`));

function line(text: string): string {
  const words = text.trim();
  if (!words) return '';
  // Four spaces would begin a block of code.
  const indent = text.slice(0, text.indexOf(words)).replace(/\t/g, '    ').replace(/\s/g, '\u00a0');
  return indent + inline(words).replace(/^(?=[#>+=:-])|(?<=^\d+)(?=[.)](\s|$))/, '\\');
}

export const asMarkdown = (text: string): string =>
  text
    .replace(/[^\P{Cc}\n\t]/gu, '')
    .split('\n')
    .map(line)
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .replace(/^\n+|\n+$/g, '');

export const withTitle = (title: string, markdown: string): string =>
  [title && `**${inline(title)}**`, markdown].filter(Boolean).join('\n\n');

/** Leaves room for a title. A text that is too long is cut, and attached in full. */
export function fitted({ text, parts }: Body): Body {
  const room = LIMITS.markdownCharacters - 2_500;
  let [length, markdown] = [room, asMarkdown(clipped(text, room))];
  if (text.length <= room && markdown.length <= room) return { text: markdown, parts };
  while (markdown.length > room) markdown = asMarkdown(clipped(text, (length *= 0.9)));
  const whole = { name: 'message.txt', type: 'text/plain', content: Buffer.from(text) };
  return { text: markdown + CUT, parts: [...parts, whole] };
}
