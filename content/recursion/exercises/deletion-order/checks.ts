import type { FunctionChecks } from 'stepwise-checks';
import { deletionOrder, makeFolder, type Folder } from 'stepwise-dsa';

const folder = (name: string, ...children: Folder[]): Folder =>
  makeFolder(name, 1, children);

function chain(depth: number): Folder {
  let outer = folder('a');
  for (let level = 1; level < depth; level++) {
    outer = folder('abc'[level % 3], outer);
  }
  return outer;
}

export default {
  solution: deletionOrder,
  arguments: 'untouched',
  cases: {
    'two children': [folder('home', folder('pics'), folder('music'))],
    'a single folder': [folder('home')],
    'a child with a child': [
      folder('home', folder('pics', folder('pets')), folder('music')),
    ],
    'folders nested 30,000 deep': [chain(30_000)],
  },
  random(random, size) {
    const folders = [folder('home')];
    for (let count = 0; count < size; count++) {
      const child = folder(random.text(2));
      random.pick(folders).children.push(child);
      folders.push(child);
    }
    return [folders[0]];
  },
  growth: {
    time: 'n',
    input(n, every) {
      const folders = Array.from({ length: n }, (_, at) => folder(`f${at}`));
      for (const [parent, child] of every.edges(n, { tree: true }))
        folders[parent].children.push(folders[child]);
      return [folders[0]];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof deletionOrder>;
