import { currentBook } from '../book/current.ts';
import type { SearchDocument } from '../book/search.ts';
import { urlOf } from '../links/urls.ts';

export async function GET(): Promise<Response> {
  const documents = (await currentBook()).pages.map(
    ({ id, number, title, summary, keywords, terms, headings, items, prose }): SearchDocument => ({
      id,
      url: urlOf(`${id}/`),
      number: String(number),
      title,
      summary,
      keywords: [...keywords, ...Object.keys(terms)],
      headings: [...headings, ...items.map((item) => item.title)].join('\n'),
      // Each word once, which makes the file a third of the size.
      prose: [...new Set(prose.toLowerCase().match(/[\p{L}\p{N}]+/gu))].join(' '),
    }),
  );
  return Response.json(documents);
}
