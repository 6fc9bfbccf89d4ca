import * as v from 'valibot';
import { claimsOf } from './costs.ts';
import { blaming, BookError, readText, splitFrontMatter, validated } from './files.ts';
import { ITEM_COMPONENTS, readItem, type Item } from './items.ts';
import { findDeclaration, type SharedModule } from './library.ts';
import { parsePage, type PageSource, type Tag } from './page-source.ts';
import { statedValue, valueOf } from './value.ts';

const frontMatterSchema = v.strictObject({
  title: v.string(),
  summary: v.string(),
  /** What readers might type into search that the title does not say. */
  keywords: v.optional(v.array(v.string()), []),
  needs: v.optional(v.array(v.string()), []),
  /** Definitions, by the term that this page introduces. */
  terms: v.optional(v.record(v.string(), v.string()), {}),
});

export interface Page
  extends v.InferOutput<typeof frontMatterSchema>, Omit<PageSource, 'frontMatter' | 'paragraphs'> {
  /** `<chapter>` or `<chapter>/<section>`. */
  id: string;
  file: string;
  items: Item[];
  /** A line for each paragraph, with its values filled in. */
  prose: string;
}

const OTHER_COMPONENTS = [
  'Listing',
  'CostTable',
  'Table',
  'Value',
  'Term',
  'Aside',
  'PracticeRound',
  'Worksheet',
];

/** The names that a `<Listing>` or a `<CostTable>` gives, separated by spaces. */
export function namesOf(props: Tag['props']): string[] {
  return validated(v.string(), props.name ?? props.of)
    .trim()
    .split(/[\s,]+/);
}

function fileOf(id: string): string {
  return `content/${id.includes('/') ? id : `${id}/index`}.mdx`;
}

/** The terms that a page defines, and its file, without running anything on it. */
export function termsOf(id: string): [term: string, file: string][] {
  const file = fileOf(id);
  const { terms = {} } = splitFrontMatter(readText(file)).data as Partial<Page>;
  return Object.keys(terms).map((term) => [term.toLowerCase(), file]);
}

/** Reads a page, runs everything on it, and throws if anything is wrong. */
export function readPage(id: string, library: SharedModule): Promise<Page> {
  const [chapter] = id.split('/');
  const file = fileOf(id);
  return blaming(file, async () => {
    const { frontMatter, paragraphs, ...source } = parsePage(readText(file));
    const at = <T>({ line }: Tag, work: () => T | Promise<T>): Promise<T> =>
      blaming(`${file}:${line}`, work).catch((error: BookError) => {
        throw error.message.startsWith(file) ? error : new BookError(`${file}:${line}`, error.message);
      });
    const items: Item[] = [];
    for (const tag of source.tags) {
      if (ITEM_COMPONENTS.includes(tag.component))
        items.push(await at(tag, () => readItem(tag, source.tags, chapter, library)));
      else await at(tag, () => checkTag(tag, library));
    }
    // After the items, because a sentence may state the result of a figure below it.
    const values = new Map<Tag, string>();
    for (const tag of source.tags.filter(({ component }) => component === 'Value')) {
      const runs = await at(tag, () => statedValue(tag.props, items, library));
      values.set(tag, runs.map(({ text }) => text).join(''));
    }
    const prose = paragraphs
      .map((parts) => parts.map((part) => (typeof part === 'string' ? part : values.get(part))).join(''))
      .map((text) => `${text.replace(/\s+/g, ' ')}\n`)
      .join('');
    return { ...validated(frontMatterSchema, frontMatter), ...source, id, file, items, prose };
  });
}

function checkTag({ component, props }: Tag, library: SharedModule): void {
  if (!OTHER_COMPONENTS.includes(component)) throw new Error(`There is no component named <${component}>.`);
  if (component === 'Listing' || component === 'CostTable') {
    for (const name of namesOf(props)) {
      const declaration = findDeclaration(library, name);
      const hasCost = declaration.kind === 'class' || claimsOf(declaration).length > 0;
      if (component === 'CostTable' && !hasCost) throw new Error(`${name} declares no cost.`);
    }
  }
  if (component === 'Table') {
    const { head, rows } = validated(
      v.strictObject({ caption: v.string(), head: v.array(v.string()), rows: v.string() }),
      props,
    );
    validated(v.array(v.pipe(v.array(v.unknown()), v.length(head.length))), valueOf(rows, library));
  }
}
