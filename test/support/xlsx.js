import { strToU8, zipSync } from 'fflate';

export const zipped = (parts) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]))),
  );

const escaped = (text) => text.replace(/[&<]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const cell = (value) =>
  typeof value === 'string'
    ? `<c t="inlineStr"><is><t>${escaped(value)}</t></is></c>`
    : `<c><v>${value}</v></c>`;

export const sheetRows = (rows) =>
  rows.map((row) => `<row>${row.map(cell).join('')}</row>`).join('');

/** From the XML of each sheet's rows, by name. A sheet whose name begins with a dot is hidden. */
export function workbook(sheets, { properties = '', ...parts } = {}) {
  const each = (write) => Object.entries(sheets).map(([name, rows], at) => write(at, name, rows));
  const listed = each(
    (at, name) =>
      `<sheet name="${name}" r:id="r${at}" state="${name[0] === '.' ? 'hidden' : 'visible'}"/>`,
  );
  const related = each((at) => `<Relationship Id="r${at}" Target="worksheets/s${at}.xml"/>`);
  const contents = each((at, _, rows) => [
    `xl/worksheets/s${at}.xml`,
    `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
  ]);
  return zipped({
    'xl/workbook.xml': `<workbook>${properties}<sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${related.join('')}</Relationships>`,
    ...Object.fromEntries(contents),
    ...parts,
  });
}
