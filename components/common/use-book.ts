import { useEffect, useState } from 'react';
import type { BookIndex } from '../../src/book/model.ts';
import { catalogOf, type Catalog } from '../../src/classroom/catalog.ts';
import { fetchJson } from '../../src/links/urls.ts';

export interface LoadedBook {
  book: BookIndex;
  catalog: Catalog;
}

let loading: Promise<LoadedBook> | undefined;

/** The book's index, or else what to say while there is none. */
export function useBook(): LoadedBook | string {
  const [state, setState] = useState<LoadedBook | string>('Loading…');
  useEffect(() => {
    loading ??= fetchJson<BookIndex>('book.json').then((book) => ({ book, catalog: catalogOf(book) }));
    loading.then(setState, () =>
      setState('The book’s index could not be loaded. Check your connection and reload.'),
    );
  }, []);
  return state;
}
