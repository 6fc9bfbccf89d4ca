import { BookError, filesUnder } from './files.ts';

/** A section that the contents do not name would be left out of the book without a word. */
export function rejectUnlisted(chapter: string, sections: string[]): void {
  for (const name of filesUnder(`content/${chapter}`)) {
    const id = `${chapter}/${name.replace(/\.mdx$/, '')}`;
    if (name.endsWith('.mdx') && name !== 'index.mdx' && !sections.includes(id))
      throw new BookError(`content/${chapter}/${name}`, 'Add this section to content/contents.ts.');
  }
}
