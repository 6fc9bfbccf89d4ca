import { BookError, filesUnder, readText } from './files.ts';

/** A file that no list names would be left out of the book or the package without a word. */
export function rejectUnlisted(chapter: string, sections: string[]): void {
  for (const name of filesUnder(`content/${chapter}`)) {
    const id = `${chapter}/${name.replace(/\.mdx$/, '')}`;
    if (name.endsWith('.mdx') && name !== 'index.mdx' && !sections.includes(id))
      throw new BookError(`content/${chapter}/${name}`, 'Add this section to content/contents.ts.');
  }
  const folder = `src/dsa/${chapter}`;
  for (const name of filesUnder(folder)) {
    if (
      name.endsWith('.ts') &&
      name !== 'index.ts' &&
      !readText(`${folder}/index.ts`).includes(`'./${name}'`)
    )
      throw new BookError(`${folder}/index.ts`, `Add the line: export * from './${name}';`);
  }
}
