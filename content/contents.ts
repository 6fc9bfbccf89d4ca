export interface PartOutline {
  title: string;
  /** Section names by chapter id, in reading order. */
  chapters: Record<string, string[]>;
}

/** The only place where the book's order is written. */
export const contents: PartOutline[] = [
  {
    title: 'The core course',
    chapters: {
      arrays: ['counting-steps', 'search-insert-delete', 'array-sets'],
      searching: ['ordered-arrays', 'binary-search'],
    },
  },
];
