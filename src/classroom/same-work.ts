import { fingerprint } from '../text/fingerprint.ts';
import type { Graded } from './results.ts';

export interface Likeness {
  /** A place in the list of files. */
  other: number;
  /** How many exercises have the same code. Undefined if all the work is the same. */
  exercises?: number;
}

/** For each student's file, the others that hold the same work. Answers to questions are meant to agree. */
export function sameWork(files: Graded[], exercises: string[]): Likeness[][] {
  const summaries = files.map(({ handIn: { work, at }, marks }) => {
    const codes = exercises.map((id) =>
      Object.hasOwn(work, id) ? (marks[id]?.shape ?? fingerprint(work[id])) : '',
    );
    return {
      file: Object.keys(work).length > 0 ? `${at} ${fingerprint(JSON.stringify(work))}` : '',
      all: codes.some(Boolean) ? String(codes) : '',
      own: codes.map((code, index) => (marks[exercises[index]]?.isReference ? '' : code)),
    };
  });
  return summaries.map((mine) =>
    summaries.flatMap((theirs, other) => {
      if (theirs === mine) return [];
      if ((mine.file && mine.file === theirs.file) || (mine.all && mine.all === theirs.all)) return { other };
      const shared = mine.own.filter((code, index) => code && code === theirs.own[index]).length;
      // Two people may well write a short function or two alike.
      return shared > 2 ? { other, exercises: shared } : [];
    }),
  );
}
