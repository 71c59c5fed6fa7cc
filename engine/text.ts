/** Text that PostgreSQL can hold: it takes neither a NUL nor half a surrogate pair. */
export const storableText = (text: string): string =>
  text.toWellFormed().replaceAll('\0', '\ufffd');

/** The same for every key and text in a JSON value, from an expression or from outside. */
export const storable = <T>(value: T): T =>
  JSON.parse(
    JSON.stringify(value).replace(/\\\\|\\u(0000|d[89a-f]..)/g, (text, bad) =>
      bad ? '\ufffd' : text,
    ),
  );

export const clipped = (text: string, length: number): string =>
  storableText(text.slice(0, length));
