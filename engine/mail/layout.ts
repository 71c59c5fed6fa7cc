/** One description of a mail gives both its text and its HTML. All that is put in stays text. */
import MarkdownIt from 'markdown-it';
import { publicUrl } from '../sign-in/public-url.js';
import { oneLine } from './headers.js';

export interface Link {
  label: string;
  /** Within Espalier. Without a public address, only the label shows. */
  path?: string;
}

export type Block =
  | { heading: string }
  | { line: Link }
  | { note: string }
  | { markdown: string }
  | { quote: string }
  | { buttons: Link[] }
  | { footer: Link[] };

export const urlOf = (path?: string) => (path && publicUrl() ? publicUrl() + path : undefined);

// Without images, which would tell their host when the mail is read.
const markdown = new MarkdownIt({ html: false, linkify: true, breaks: true }).disable('image');
const normalized = markdown.normalizeLink.bind(markdown);
markdown.normalizeLink = (url) => normalized((url.startsWith('/') && urlOf(url)) || url);
markdown.validateLink = (url) => /^(https?:|mailto:)/i.test(url);
const { escapeHtml } = markdown.utils;

const STYLE = {
  body: 'max-width:600px;margin:0;padding:16px;background:#fff;color:#1d2420;font:15px/1.5 system-ui,sans-serif',
  link: 'color:#23704c',
  note: 'margin:8px 0;color:#5a645e;font-size:13px',
  quote: 'margin:8px 0;padding-left:12px;border-left:3px solid #dde1de',
  button:
    'display:inline-block;margin:0 8px 8px 0;padding:8px 16px;border:1px solid #23704c;border-radius:6px;color:#23704c;font-weight:600;text-decoration:none',
  footer: 'margin-top:24px;padding-top:8px;border-top:1px solid #dde1de;font-size:13px',
};

function anchor({ label, path }: Link, style = STYLE.link): string {
  const [url, text] = [urlOf(path), escapeHtml(oneLine(label))];
  return url ? `<a href="${escapeHtml(url)}" style="${style}">${text}</a>` : text;
}

const spelled = ({ label, path }: Link, between: string) =>
  [oneLine(label), urlOf(path)].filter(Boolean).join(between);

const quoted = (text: string) => text.trim().replace(/^/gm, '> ');

function rendered(block: Block): [text: string, html: string] {
  const quote = (html: string) => `<div style="${STYLE.quote}">${html}</div>`;
  if ('heading' in block) {
    const text = oneLine(block.heading);
    return [text, `<h2 style="margin:20px 0 4px;font-size:16px">${escapeHtml(text)}</h2>`];
  }
  if ('line' in block)
    return [spelled(block.line, '\n'), `<p style="margin:8px 0">${anchor(block.line)}</p>`];
  if ('note' in block) {
    const text = oneLine(block.note);
    return [text, `<p style="${STYLE.note}">${escapeHtml(text)}</p>`];
  }
  if ('markdown' in block) return [quoted(block.markdown), quote(markdown.render(block.markdown))];
  if ('quote' in block)
    return [quoted(block.quote), quote(escapeHtml(block.quote).replaceAll('\n', '<br>'))];
  const links = 'buttons' in block ? block.buttons : block.footer;
  const list = links.map((link) => spelled(link, ': ')).join('\n');
  return 'buttons' in block
    ? [
        list,
        `<p style="margin:12px 0 0">${links.map((l) => anchor(l, STYLE.button)).join(' ')}</p>`,
      ]
    : [`-- \n${list}`, `<p style="${STYLE.footer}">${links.map((l) => anchor(l)).join(' · ')}</p>`];
}

export function layOut(subject: string, blocks: Block[], language = 'en') {
  const parts = blocks.map(rendered);
  const head = `<meta name="viewport" content="width=device-width"><title>${escapeHtml(subject)}</title>`;
  const body = parts.map(([, html]) => html).join('\n');
  return {
    subject,
    text: parts.map(([text]) => text).join('\n\n'),
    html: `<!doctype html><html lang="${escapeHtml(language)}"><head>${head}</head><body style="${STYLE.body}">${body}</body></html>`,
  };
}
