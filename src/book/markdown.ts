import { Marked } from 'marked';

const escaped = (text: string): string =>
  text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

// Tags stay text, so that a prompt can speak of `Stack<T>` or "a < b".
const marked = new Marked({ renderer: { html: ({ text }) => escaped(text) } });

/** For prompts, hints and reasons, which appear on more than one page and so hold no links. */
export function renderMarkdown(text: string): string {
  if (/\]\([/#]/.test(text))
    throw new Error('Prompts, hints and reasons cannot hold links. Name the section instead.');
  return marked.parse(text, { async: false }).trim();
}

export function renderInline(text: string): string {
  return marked.parseInline(text, { async: false });
}
