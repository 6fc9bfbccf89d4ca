import type { BookIndex } from '../../src/book/model.ts';
import { catalogOf } from '../../src/classroom/catalog.ts';
import { fetchJson } from '../../src/site/urls.ts';
import { all, element } from './elements.ts';

const [title, button, status, sheets] = ['#print-title', '#print', '#print-status', '#sheets'].flatMap(all);

/** A page's article without its scripts, or only the items of it that are wanted. */
async function sheetOf(path: string, urls: string[], isWhole: boolean): Promise<Element> {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`${path} could not be loaded.`);
  const page = new DOMParser().parseFromString(await response.text(), 'text/html');
  for (const island of page.querySelectorAll('astro-island')) island.replaceWith(...island.childNodes);
  for (const each of page.querySelectorAll('script, .controls')) each.remove();
  const isWanted = ({ id }: Element): boolean => isWhole || urls.includes(`${path}#${id}`);
  for (const task of page.querySelectorAll('.card-exercise, .card-question'))
    if (!isWanted(task)) task.remove();
  if (urls.includes(path)) return page.querySelector('article') as Element;
  return element('div', { className: 'prose' }, ...[...page.querySelectorAll('.card')].filter(isWanted));
}

/** The fragment lists ids: one chapter, or an assignment's sections and items. */
async function gather(): Promise<void> {
  const book = await fetchJson<BookIndex>('book.json');
  const [ids, catalog] = [location.hash.slice(1).split(','), catalogOf(book)];
  const chapter = book.chapters.find(({ id }) => id === ids[0]);
  const urls = chapter
    ? [chapter, ...chapter.sections].map(({ url }) => url)
    : ids.flatMap((id) => catalog.get(id)?.url ?? []);
  if (urls.length === 0)
    throw new Error('There is nothing to print here. Use the Print link of a chapter or an assignment.');
  const paths = [...new Set(urls.map((url) => url.split('#')[0]))];
  sheets.replaceChildren(
    ...(await Promise.all(paths.map((path) => sheetOf(path, urls, chapter !== undefined)))),
  );
  document.title = title.textContent =
    chapter?.title ?? new URLSearchParams(location.search).get('title') ?? 'Assignment';
  title.hidden = chapter !== undefined;
  button.removeAttribute('disabled');
}

button.addEventListener('click', () => print());
gather().catch((error: Error) => (status.textContent = error.message));
