import { useEffect, type ReactNode } from 'react';
import type { Files } from '../../src/engine/program.ts';
import { highlightedLines } from '../common/highlighted-lines.tsx';

type Lines = { parts: ReactNode[]; indent: number }[];

/** A run goes back and forth between a few files, and highlighting one takes longer than a jump may. */
const MOST_KEPT = 20;
const PAUSE = 30;
const kept = new Map<string, Lines>();

export function linesOf(source: string): Lines {
  const known = kept.get(source);
  if (known) return known;
  const texts = source.split('\n');
  const lines = highlightedLines(source.replace(/\n$/, '')).map((parts, at) => ({
    parts,
    indent: texts[at].replaceAll('\t', '  ').search(/\S|$/),
  }));
  if (kept.size >= MOST_KEPT) kept.clear();
  kept.set(source, lines);
  return lines;
}

/** Highlights files one by one before a step leads to them. */
export function useLinesAhead(sources: Files, files: string[]): void {
  useEffect(() => {
    const timers = files
      .slice(0, MOST_KEPT / 2)
      .map((file, at) => setTimeout(() => linesOf(sources[file] ?? ''), PAUSE * (at + 1)));
    return () => timers.forEach(clearTimeout);
  }, [sources, files]);
}
