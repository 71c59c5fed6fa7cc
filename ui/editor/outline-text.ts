export interface Line {
  depth: number;
  /** The name, and what a spreadsheet had in the columns after it. */
  cells: string[];
}

const BULLET = /^(?:[-*+•◦▪▫‣·–§o]|\[[ xX]\])\s+/u;
const NUMBER = /^(\d+(?:\.\d+)+\.?|\d+[.)]|[a-z][.)]|[ivx]+[.)])\s+/i;
const HEADER = /^(task( name)?|name|title)$/i;

export const linesIn = (text: string): string[] =>
  text.replace(/^\uFEFF|[\r\n]+$/g, '').split(/\r\n|[\r\n\u2028]/);

/** A spreadsheet quotes a cell that holds a quote. */
export const cellsIn = (line: string): string[] =>
  line
    .split('\t')
    .map((cell) =>
      (/^".*"".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell).trim(),
    );

/**
 * Reads a list that is nested by tabs, by spaces or by numbers such as 1.2.3. Bullets, numbers, empty
 * lines and a header row are dropped.
 */
export function readOutline(text: string): Line[] {
  const lines = linesIn(text)
    .filter((line) => line.trim())
    .map((line) => {
      const margin = /^\s*/.exec(line)?.[0] ?? '';
      const rest = line.slice(margin.length).replace(BULLET, '').replace(BULLET, '');
      return {
        width: margin.replaceAll('\t', '    ').length,
        rest,
        number: NUMBER.exec(rest)?.[1],
      };
    });
  const [name = '', ...others] = cellsIn(lines[0]?.rest ?? '');
  if (others.length && HEADER.test(name)) lines.shift();

  // Unless all have one, a number belongs to its name, as in “1.5 mm cable”.
  const isNumbered =
    lines.every(({ number, rest }) => number || /^\d+\s/.test(rest)) &&
    lines.some(({ number }) => number);
  const isFlat = lines.every(({ width }) => width === lines[0]?.width);
  const open: number[] = [];
  return lines.map(({ width, rest, number = '' }) => {
    const level = isNumbered && isFlat ? number.replace(/\.$/, '').split('.').length : width;
    while (open.length && level <= (open.at(-1) ?? 0)) open.pop();
    return {
      depth: open.push(level) - 1,
      cells: cellsIn(isNumbered ? rest.replace(/^\S+\s+/, '') : rest),
    };
  });
}
