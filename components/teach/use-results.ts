import { useEffect, useState } from 'react';
import {
  deleteResults,
  keyOf,
  loadResults,
  saveResult,
  type ResultRecord,
  type Results,
} from '../../src/classroom/results.ts';

export interface SavedResults {
  results: Results;
  /** Set once the browser has refused to keep them. */
  isUnsaved: boolean;
  add(records: ResultRecord[]): void;
  remove(records: ResultRecord[]): void;
}

export function useResults(assignment: string): SavedResults {
  const [results, setResults] = useState<Results>(new Map());
  const [isUnsaved, setIsUnsaved] = useState(false);
  const onFailure = (): void => setIsUnsaved(true);
  useEffect(() => {
    loadResults(assignment).then((saved) => setResults((newer) => new Map([...saved, ...newer])), onFailure);
  }, [assignment]);
  return {
    results,
    isUnsaved,
    add(records) {
      setResults((old) => new Map([...old, ...records.map((record) => [keyOf(record), record] as const)]));
      for (const record of records) saveResult(assignment, record).catch(onFailure);
    },
    remove(records) {
      const keys = new Set(records.map(keyOf));
      setResults((old) => new Map([...old].filter(([key]) => !keys.has(key))));
      deleteResults(assignment, records).catch(onFailure);
    },
  };
}
