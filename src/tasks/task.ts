import type { Checkable } from '../engine/grade/check.ts';
import type { Question } from './question.ts';
import { fetchJson } from '../links/urls.ts';

/** What it takes to preview, review or grade an item away from its page. */
export type Task =
  | { kind: 'question'; question: Question }
  | ({ kind: 'exercise'; promptHtml: string; solutionCode: string } & Checkable);

const chapters = new Map<string, Promise<Record<string, Task>>>();

export async function fetchTask(id: string): Promise<Task> {
  const [chapter] = id.split('/');
  const loading = chapters.get(chapter) ?? fetchJson<Record<string, Task>>(`tasks/${chapter}.json`);
  chapters.set(chapter, loading);
  loading.catch(() => chapters.delete(chapter));
  return (await loading)[id];
}
