const TAG = /\{\{[^{}]*\}\}|<(\/?)([a-z][a-z0-9]*)(?:\s[^<>]*|\/)?>/gi;
const BLOCKS = /^(p|div|ul|ol|table|tr|hr|blockquote|pre|h[1-6])$/;
const INLINE = /^(a|span|font|u|small|sub|sup|code|img|iframe|script|style|td|th|thead|tbody|li)$/;

function markdownFor(name: string, closes: boolean): string | undefined {
  if (/^h[1-6]$/.test(name) && !closes) return `\n\n${'#'.repeat(Number(name[1]))} `;
  if (name === 'li' && !closes) return '\n- ';
  if (name === 'br') return '\n';
  if (name === 'b' || name === 'strong') return '**';
  if (name === 'i' || name === 'em') return '*';
  if (BLOCKS.test(name)) return '\n\n';
  return INLINE.test(name) ? '' : undefined;
}

/**
 * Older text views are written in HTML. This keeps them readable; it is not what makes them safe,
 * since the page shows any tag that is left as text.
 */
export function withoutHtml(text: string): string {
  if (text.startsWith('=')) return text;
  const markdown = text.replace(
    TAG,
    (whole, slash?: string, name = '') => markdownFor(name.toLowerCase(), !!slash) ?? whole,
  );
  return markdown === text ? text : markdown.replace(/\n{3,}/g, '\n\n').trim();
}
