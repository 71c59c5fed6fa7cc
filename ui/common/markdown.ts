import MarkdownIt from 'markdown-it';
import { splitAtReferences } from '../../engine/search/references';

type Targets = ReadonlyMap<string, { title: string; code: string | null; path: string }>;

// Without images, because the page loads nothing from another host.
const markdown = new MarkdownIt({ html: false, linkify: true, breaks: true }).disable('image');
markdown.validateLink = (url) => /^(https?:|mailto:|[/#])/i.test(url);

const { escapeHtml } = markdown.utils;

function linked(part: string, targets: Targets): string {
  const target = targets.get(part);
  if (!target) return escapeHtml(part);
  const label = escapeHtml(`${target.code ?? ''} ${target.title}`.trim());
  return `<a href="${escapeHtml(target.path)}" data-reference>${label}</a>`;
}

markdown.renderer.rules.text = (tokens, at, _, env) => {
  const text = tokens[at]?.content ?? '';
  const { targets } = env as { targets?: Targets };
  const isInLink = () =>
    tokens.findLast(({ type }, each) => each < at && type.startsWith('link_'))?.nesting === 1;
  if (!targets || !text.includes('#') || isInLink()) return escapeHtml(text);
  return splitAtReferences(text)
    .map((part) => linked(part, targets))
    .join('');
};

/** A reference becomes a link if `targets` has it. */
export const renderMarkdown = (text: string, targets?: Targets): string =>
  markdown.render(text, { targets });
