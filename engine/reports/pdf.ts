import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import { setImmediate as yieldToOthers } from 'node:timers/promises';
import MarkdownIt from 'markdown-it';
import type { Voice } from '../words/voice.js';
import type { Report, Section } from './schemas.js';

const fontFile = (name: string) =>
  createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);
const [PLAIN, BOLD] = [fontFile('DejaVuSans'), fontFile('DejaVuSans-Bold')];
const [INK, MUTED, LINE] = ['#1d2420', '#5a645e', '#dde1de'];
const [MARGIN, COLUMN, GAP] = [48, 76, 6];

type Pdf = PDFKit.PDFDocument;

/** The library is large, and most processes never need it. */
export async function newPdf(title = '', lang = 'en'): Promise<Pdf> {
  const { default: Document } = await import('pdfkit');
  return new Document({
    size: 'A4',
    margin: MARGIN,
    font: PLAIN,
    bufferPages: true,
    lang,
    info: { Title: title, Creator: 'Espalier' },
  });
}

const roomLeft = (pdf: Pdf) => pdf.page.height - MARGIN - pdf.y;

const markdown = new MarkdownIt({ html: false });

/** Its paragraphs, headings and lists, without other formatting. */
function writeMarkdown(pdf: Pdf, text: string): void {
  const tokens = markdown.parse(text, {});
  tokens.forEach(({ type, content, children }, at) => {
    if (!['inline', 'fence', 'code_block'].includes(type)) return;
    const words =
      children?.map((each) => (each.type.endsWith('break') ? '\n' : each.content)).join('') ??
      content;
    const item = tokens[at - 2]?.type === 'list_item_open' ? tokens[at - 2] : undefined;
    const mark = item ? (item.info ? `${item.info}. ` : '• ') : '';
    pdf.font(tokens[at - 1]?.type === 'heading_open' ? BOLD : PLAIN);
    pdf.text(mark + words, { paragraphGap: item ? 1 : 4 });
  });
}

/** The first column takes what the others leave. The header is repeated on each page. */
async function writeTable(pdf: Pdf, { columns, rows }: Section): Promise<void> {
  const [whole, count] = [pdf.page.width - 2 * MARGIN, rows[0]?.length ?? 0];
  const other = count > 3 ? COLUMN : 2 * COLUMN - 30;
  const widths = columns
    ? columns.map((_, at) => (at ? other : whole - (count - 1) * other))
    : [100, whole - 100];
  function writeRow(cells: string[], isHeader = false): void {
    const texts = cells.map((cell) => cell.replace(/\s*\n\s*/g, ' '));
    const options = widths.map((width) => ({ width: width - GAP }));
    const height = Math.max(...texts.map((text, at) => pdf.heightOfString(text, options[at])));
    if (height + GAP > roomLeft(pdf)) {
      pdf.addPage();
      if (columns && !isHeader) writeRow(columns, true);
    }
    const top = pdf.y;
    let left = MARGIN;
    texts.forEach((text, at) => {
      pdf.fillColor(isHeader || (!columns && !at) ? MUTED : INK).text(text, left, top, options[at]);
      left += widths[at] ?? 0;
    });
    const bottom = top + height + GAP / 2;
    if (columns)
      pdf
        .moveTo(MARGIN, bottom)
        .lineTo(MARGIN + whole, bottom)
        .lineWidth(0.5)
        .stroke(LINE);
    Object.assign(pdf, { x: MARGIN, y: bottom + GAP / 2 });
  }
  if (columns) writeRow(columns, true);
  for (const row of rows) {
    writeRow(row);
    await yieldToOthers();
  }
}

export async function pdfOf(
  report: Report,
  logo: Buffer | undefined,
  { said, language }: Voice,
): Promise<Buffer> {
  const pdf = await newPdf(report.title, language);
  const bytes = buffer(pdf);
  if (logo) pdf.image(logo, MARGIN, MARGIN, { fit: [160, 44] }).y = MARGIN + 56;
  pdf.font(BOLD).fontSize(18).fillColor(INK).text(report.title);
  pdf
    .font(PLAIN)
    .fontSize(9)
    .fillColor(MUTED)
    .text(said(`Report of ${report.madeOn}`));
  for (const section of report.sections) {
    pdf.y += 14;
    if (roomLeft(pdf) < 70) pdf.addPage();
    pdf.font(BOLD).fontSize(12).fillColor(INK).text(section.title, { paragraphGap: 5 });
    pdf.font(PLAIN).fontSize(9);
    if (section.text) writeMarkdown(pdf, section.text);
    else if (section.rows.length) await writeTable(pdf, section);
    else pdf.fillColor(MUTED).text(said('None.'));
    if (section.isCut)
      pdf.fillColor(MUTED).text(said(`Only the first ${section.rows.length} are shown.`));
  }
  const { count } = pdf.bufferedPageRange();
  for (let page = 0; page < count; page++) {
    pdf.switchToPage(page);
    pdf.font(PLAIN).fontSize(8).fillColor(MUTED);
    pdf.text(said(`${page + 1} of ${count}`), MARGIN, pdf.page.height - MARGIN + 16, {
      lineBreak: false,
    });
  }
  pdf.end();
  return bytes;
}
