import { slug } from 'github-slugger';
import { BookError, filesUnder } from './files.ts';
import type { SharedModule } from './library.ts';
import { termsOf, type Page } from './page.ts';
import type { Tag } from './page-source.ts';

export function termOf({ props, text }: Pick<Tag, 'props' | 'text'>): string {
  return String(props.of ?? text)
    .replace(/\s+/g, ' ')
    .toLowerCase();
}

/** Checks what no page can know alone. `pageIds` may hold more than `pages`. */
export function checkBook(pages: Page[], library: SharedModule, pageIds: string[]): void {
  const exported = library.declarations.filter(({ kind }) => kind !== 'private');
  rejectRepeats(
    'export',
    exported.map(({ name, path }) => [name, path]),
  );
  rejectRepeats(
    'page',
    pageIds.map((id) => [id, 'content/contents.ts']),
  );
  rejectRepeats(
    'id',
    pages.flatMap(({ items, file }) => items.map(({ id }) => [id, file])),
  );
  const terms = pageIds.flatMap(termsOf);
  rejectRepeats('term', terms);

  const sitePages = filesUnder('src/pages').filter((path) => /\.(astro|mdx)$/.test(path));
  const paths = new Set(
    [...pageIds, ...sitePages.map((path) => path.replace(/\/?(index)?\.\w+$/, ''))].map((id) =>
      `/${id}/`.replace('//', '/'),
    ),
  );
  for (const page of pages) {
    for (const { url, line } of page.links.filter((link) => !/^https?:/.test(link.url))) {
      const [path, fragment] = url.split('#');
      const target = path === '' ? page : pages.find(({ id }) => `/${id}/` === path);
      const anchors = target && [
        ...target.items.map(({ anchor }) => anchor),
        ...target.headings.map((heading) => slug(heading)),
      ];
      const isBroken =
        (path !== '' && !paths.has(path)) || (fragment && anchors && !anchors.includes(fragment));
      const hint = paths.has(`${path}/`) && path !== '' ? ' A page’s path ends in a slash.' : '';
      if (isBroken) throw new BookError(`${page.file}:${line}`, `The link ${url} leads nowhere.${hint}`);
    }
    const missing = page.needs.find((id) => !pageIds.slice(0, pageIds.indexOf(page.id)).includes(id));
    if (missing) throw new BookError(page.file, `It needs ${missing}, which is not an earlier section.`);
    for (const tag of page.tags) {
      if (tag.component !== 'Term' || terms.some(([term]) => term === termOf(tag))) continue;
      throw new BookError(`${page.file}:${tag.line}`, `No page defines the term "${termOf(tag)}".`);
    }
  }
}

function rejectRepeats(what: string, entries: string[][]): void {
  const homes = new Map<string, string>();
  for (const [name, file] of entries) {
    if (homes.has(name))
      throw new BookError(file, `The ${what} "${name}" is a duplicate of one in ${homes.get(name)}.`);
    homes.set(name, file);
  }
}
