import MiniSearch from 'minisearch';

export interface SearchDocument {
  id: string;
  url: string;
  number: string;
  title: string;
  summary: string;
  keywords: string[];
  headings: string;
  prose: string;
}

const SEARCH_FIELDS = ['title', 'keywords', 'headings', 'summary', 'prose'];
const BOOSTS = { title: 6, keywords: 5, headings: 2, summary: 2 };

const simplified = (text: string): string =>
  text
    .toLowerCase()
    .replace(/\^2/g, '²')
    .replace(/[^\p{L}\p{N}]+/gu, '');

/** A page that lists the whole query among its keywords comes first. */
export function createSearch(documents: SearchDocument[]): (query: string) => SearchDocument[] {
  const index = new MiniSearch<SearchDocument>({ fields: SEARCH_FIELDS });
  index.addAll(documents);
  const byId = new Map(documents.map((document) => [document.id, document]));
  return (query) => {
    const wanted = simplified(query);
    const exact = documents.filter(({ title, keywords }) =>
      [title, ...keywords].some((each) => simplified(each) === wanted),
    );
    const found = index.search(query, {
      boost: BOOSTS,
      combineWith: 'AND',
      prefix: (term) => term.length > 2,
      // Only for a word that the book lacks, or "stack" would also find "stock".
      fuzzy: (term) => term.length > 3 && index.search(term, { prefix: true }).length === 0 && 0.25,
    });
    const ranked = found.flatMap(({ id }) => byId.get(id) ?? []);
    const rank = (document: SearchDocument): number =>
      ranked.includes(document) ? ranked.indexOf(document) : ranked.length;
    return [...new Set([...exact.sort((a, b) => rank(a) - rank(b)), ...ranked])];
  };
}
