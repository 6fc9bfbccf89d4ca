import type { BookIndex } from '../../src/book/model.ts';
import { pointsOf, titleOf, type Assignment } from '../../src/classroom/assignment.ts';
import { catalogOf, resolveItems } from '../../src/classroom/catalog.ts';
import { deadlineOf, formatInstant } from '../../src/classroom/deadline.ts';
import { readLink } from '../../src/classroom/links.ts';
import { plural } from '../../src/site/plural.ts';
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

/** Writes the head of an assignment, and gives the addresses of its items. */
function introduce(assignment: Assignment, book: BookIndex): string[] {
  const { known } = resolveItems(assignment, catalogOf(book));
  const { due, instructions } = assignment;
  document.title = title.textContent = titleOf(assignment);
  title.after(
    element(
      'p',
      {},
      `${due ? `Due ${formatInstant(deadlineOf(due), due.zone)}` : 'No due date'} · ${plural(pointsOf(known), 'point')}`,
    ),
    element('p', { className: 'instructions' }, instructions),
    element(
      'ol',
      {},
      ...known.map((item) =>
        element(
          'li',
          {},
          `${item.title} (${item.kind}, section ${item.section.number}${item.points > 0 ? `, ${plural(item.points, 'point')}` : ''})`,
        ),
      ),
    ),
  );
  return known.map(({ url }) => url);
}

/** The fragment is a chapter's id, or that of an assignment's link. */
async function gather(): Promise<void> {
  const book = await fetchJson<BookIndex>('book.json');
  const chapter = book.chapters.find(({ id }) => `#${id}` === location.hash);
  const shared = location.hash.startsWith('#work') ? readLink(location.hash) : undefined;
  let urls: string[] = [];
  if (shared && 'assignment' in shared) urls = introduce(shared.assignment, book);
  if (chapter) {
    urls = [chapter, ...chapter.sections].map(({ url }) => url);
    document.title = chapter.title;
    title.hidden = true;
  }
  if (urls.length === 0)
    throw new Error('There is nothing to print here. Use the Print link of a chapter or an assignment.');
  const paths = [...new Set(urls.map((url) => url.split('#')[0]))];
  sheets.replaceChildren(
    ...(await Promise.all(paths.map((path) => sheetOf(path, urls, chapter !== undefined)))),
  );
  button.removeAttribute('disabled');
}

button.addEventListener('click', () => print());
gather().catch((error: Error) => (status.textContent = error.message));
