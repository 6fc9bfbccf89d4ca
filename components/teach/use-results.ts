import { useEffect, useState } from 'react';
import { deleteResults, loadResults, saveChange } from '../../src/classroom/results-store.ts';
import { changed, type Change, type Results } from '../../src/classroom/results.ts';

export interface SavedResults {
  results: Results;
  /** Set once the browser has refused to keep them. */
  isUnsaved: boolean;
  change(change: Change): void;
  clear(): void;
}

export function useResults(assignment: string): SavedResults {
  const [results, setResults] = useState<Results>(new Map());
  const [isUnsaved, setIsUnsaved] = useState(false);
  useEffect(() => {
    loadResults(assignment).then(
      (saved) => setResults((newer) => new Map([...saved, ...newer])),
      () => setIsUnsaved(true),
    );
  }, [assignment]);
  const change = (next: Change): void => {
    setResults((old) => changed(old, next));
    saveChange(assignment, next).catch(() => setIsUnsaved(true));
  };
  const clear = (): void => {
    setResults(new Map());
    deleteResults(assignment).catch(() => setIsUnsaved(true));
  };
  return { results, isUnsaved, change, clear };
}
