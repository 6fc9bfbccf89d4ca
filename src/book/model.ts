/** The book as `/book.json` publishes it. Fields may be added, never changed. */
export interface BookIndex {
  version: 1;
  chapters: ChapterEntry[];
}

export interface Entry {
  id: string;
  title: string;
  url: string;
}

export interface ChapterEntry extends Entry {
  number: number;
  part: string;
  summary: string;
  sections: SectionEntry[];
}

export interface SectionEntry extends Entry {
  number: string;
  summary: string;
  /** To read it, with its examples and figures but not its exercises. */
  minutes: number;
  /** Ids of the sections that it relies on. */
  needs: string[];
  keywords: string[];
  examples: Entry[];
  figures: Entry[];
  exercises: ExerciseEntry[];
  questions: TaskEntry[];
}

export interface TaskEntry extends Entry {
  minutes: number;
}

export const DIFFICULTIES = ['warm-up', 'medium', 'hard'] as const;

export const TECHNIQUES = [
  'scanning',
  'binary search',
  'sorting',
  'hashing',
  'stack',
  'queue',
  'recursion',
  'divide and conquer',
  'linked list',
  'tree',
  'heap',
  'graph search',
  'two pointers',
  'sliding window',
  'prefix sums',
  'dynamic programming',
  'greedy',
  'bit manipulation',
  'math',
  'matrix',
  'randomness',
  'trie',
  'design',
] as const;

export interface ExerciseEntry extends TaskEntry {
  difficulty: (typeof DIFFICULTIES)[number];
  techniques: (typeof TECHNIQUES)[number][];
}

export function sectionsOf({ chapters }: BookIndex): SectionEntry[] {
  return chapters.flatMap(({ sections }) => sections);
}

/** What a reader can solve in a section. */
export function tasksOf({ exercises, questions }: SectionEntry): TaskEntry[] {
  return [...questions, ...exercises];
}
