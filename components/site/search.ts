import type { SearchDocument } from '../../src/book/search.ts';
import { fetchJson } from '../../src/site/urls.ts';
import { element } from './elements.ts';

const MOST_RESULTS = 10;

let loading: Promise<(query: string) => SearchDocument[]> | undefined;

function loadSearch(): NonNullable<typeof loading> {
  return (loading ??= Promise.all([
    import('../../src/book/search.ts'),
    fetchJson<SearchDocument[]>('search.json'),
  ]).then(([{ createSearch }, documents]) => createSearch(documents)));
}

export function wireSearch(): void {
  const dialog = document.getElementById('search') as HTMLDialogElement;
  const [form, status, list] = dialog.children;
  const [input, closeButton] = form.children as unknown as [HTMLInputElement, HTMLButtonElement];

  const update = async (): Promise<void> => {
    try {
      const results = (await loadSearch())(input.value).slice(0, MOST_RESULTS);
      list.replaceChildren(
        ...results.map(({ url, number, title, summary }) =>
          element(
            'li',
            {},
            element(
              'a',
              { href: url },
              element('b', {}, `${number} ${title}`),
              element('small', {}, summary),
            ),
          ),
        ),
      );
      status.textContent =
        input.value.trim() === ''
          ? ''
          : results.length > 0
            ? 'Best matches first. Enter opens the top one.'
            : 'Nothing matches. Try fewer words.';
    } catch {
      loading = undefined;
      status.textContent = 'Search could not be loaded. Check your connection.';
    }
  };
  const open = (): void => {
    dialog.showModal();
    input.select();
    void update();
  };

  document.getElementById('open-search')?.addEventListener('click', open);
  closeButton.addEventListener('click', () => dialog.close());
  input.addEventListener('input', update);
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    void update().then(() => list.querySelector('a')?.click());
  });
  dialog.addEventListener('keydown', (event) => {
    // A search field would use the first Escape to clear itself.
    if (event.key === 'Escape') dialog.close();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const stops: HTMLElement[] = [input, ...list.querySelectorAll('a')];
    stops.at((stops.indexOf(event.target as HTMLElement) + step) % stops.length)?.focus();
  });
  addEventListener('keydown', (event) => {
    const isTyping = (event.target as Element).closest('input, textarea, select, [contenteditable]');
    if (isTyping || !(event.key === '/' || (event.key === 'k' && (event.ctrlKey || event.metaKey)))) return;
    event.preventDefault();
    open();
  });
}
