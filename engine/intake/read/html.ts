import { compile } from 'html-to-text';

const plain = (selector: string) => ({ selector, options: { uppercase: false } });
const block = (selector: string, breaks: number) => ({
  selector,
  format: 'block',
  options: { leadingLineBreaks: breaks, trailingLineBreaks: breaks },
});

interface Builder {
  addInline(text: string): void;
}

/** Stands where the text is nested too deeply to read. */
export const TOO_DEEP = '[…]';

/** Quotations come out behind `>`, as in a plain mail. */
export const textOfHtml = compile({
  wordwrap: false,
  limits: { maxDepth: 200, ellipsis: TOO_DEEP },
  formatters: {
    cell(cell: { children: unknown }, walk: (...rest: unknown[]) => void, builder: Builder) {
      walk(cell.children, builder);
      builder.addInline(' ');
    },
  },
  selectors: [
    ...['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map(plain),
    ...['img', 'style', 'script', 'title'].map((selector) => ({ selector, format: 'skip' })),
    ...['td', 'th'].map((selector) => ({ selector, format: 'cell' })),
    { selector: 'a', options: { hideLinkHrefIfSameAsText: true, linkBrackets: ['(', ')'] } },
    block('tr', 1),
    // Outlook makes each line a paragraph.
    block('p.MsoNormal', 1),
  ],
});
