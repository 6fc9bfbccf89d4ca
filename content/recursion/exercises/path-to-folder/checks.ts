import type { FunctionChecks } from 'stepwise-checks';
import { makeFolder, pathToFolder, type Folder } from 'stepwise-dsa';

const folder = (name: string, ...children: Folder[]): Folder =>
  makeFolder(name, 1, children);

export default {
  solution: pathToFolder,
  arguments: 'untouched',
  cases: {
    'a folder inside another': [folder('home', folder('pics')), 'pics'],
    'a name that is absent': [folder('home'), 'pics'],
    'the starting folder': [folder('home', folder('home')), 'home'],
    'a match after a dead end': [
      folder('home', folder('pics', folder('pets')), folder('music')),
      'music',
    ],
    'two folders with the name': [
      folder('home', folder('pics', folder('old')), folder('old')),
      'old',
    ],
  },
  random(random, size) {
    const folders = [folder('home')];
    for (let count = 0; count < size; count++) {
      const child = folder(random.text(1, 'abcdefgh'));
      random.pick(folders).children.push(child);
      folders.push(child);
    }
    return [folders[0], random.text(1, 'abcdefgh')];
  },
} satisfies FunctionChecks<typeof pathToFolder>;
