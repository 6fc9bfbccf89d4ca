import type { OutputEntry } from './console.ts';

/** The entries as a terminal would show them, with neighbors of one level as one. A line keeps its first level. */
export function joined(entries: OutputEntry[]): OutputEntry[] {
  const groups: OutputEntry[] = [];
  entries.forEach(({ level, text }, at) => {
    const last = groups.at(-1);
    if (last && entries[at - 1].isOpen) last.text += text;
    else if (last?.level === level) last.text += `\n${text}`;
    else groups.push({ level, text });
  });
  return groups;
}

export const printedText = (entries: OutputEntry[]): string =>
  joined(entries)
    .map(({ text }) => text)
    .join('\n');
