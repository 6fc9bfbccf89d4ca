import type { APIContext } from 'astro';
import { currentBook } from '../../book/current.ts';
import type { Task } from '../../tasks/task.ts';

export async function getStaticPaths(): Promise<{ params: { chapter: string } }[]> {
  return (await currentBook()).chapters.map(({ id }) => ({ params: { chapter: id } }));
}

export async function GET({ params }: APIContext): Promise<Response> {
  const items = (await currentBook()).pages
    .flatMap((page) => page.items)
    .filter(({ id }) => id.startsWith(`${params.chapter}/`));
  const tasks = items.flatMap((item): [string, Task][] => {
    if (item.kind === 'question') return [[item.id, { kind: 'question', question: item.question }]];
    if (item.kind !== 'exercise') return [];
    const { kind, name, checks, allowed, promptHtml, solutionCode } = item;
    return [[item.id, { kind, name, checks, allowed, promptHtml, solutionCode }]];
  });
  return Response.json(Object.fromEntries(tasks));
}
