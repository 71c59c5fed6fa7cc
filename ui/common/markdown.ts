import MarkdownIt from 'markdown-it';

// Without images, because the page loads nothing from another host.
const markdown = new MarkdownIt({ html: false, linkify: true, breaks: true }).disable('image');
markdown.validateLink = (url) => /^(https?:|mailto:|[/#])/i.test(url);

export const renderMarkdown = (text: string): string => markdown.render(text);
