export const escaped = (text: string): string =>
  text.replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);

/** An element as text, without its empty attributes. `content` is XML. */
export function tag(name: string, attributes: Record<string, string | undefined>, content = '') {
  const written = Object.entries(attributes)
    .map(([key, value]) => (value ? ` ${key}="${escaped(value)}"` : ''))
    .join('');
  return content ? `<${name}${written}>${content}</${name}>` : `<${name}${written}/>`;
}

/** XML has no way at all to write these. */
const NOT_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export const writable = (text: string): string => text.replace(NOT_XML, '\ufffd');
