import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deletionOrder, folderSize, folderSizeWithStack, makeFolder } from 'stepwise-dsa';
import { forAll, range } from '../../support/properties.ts';

/** All folders of a random disk with their paths, the outermost first. */
const disks = fc.array(fc.tuple(fc.nat(), fc.nat(50)), { maxLength: 30 }).map((choices) => {
  const entries = [{ folder: makeFolder('home', 2), path: 'home' }];
  for (const [choice, size] of choices) {
    const outer = entries[choice % entries.length];
    const folder = makeFolder(`folder${entries.length}`, size);
    outer.folder.children.push(folder);
    entries.push({ folder, path: `${outer.path}/${folder.name}` });
  }
  return entries;
});

test('both walks add up every folder once', () => {
  forAll(disks, (entries) => {
    const total = entries.reduce((sum, { folder }) => sum + folder.size, 0);
    expect([folderSize(entries[0].folder), folderSizeWithStack(entries[0].folder)]).toEqual([total, total]);
  });
});

test('a chain of 100,000 overflows the call stack, but not a stack of our own', () => {
  const chain = range(99_999).reduce((inner) => makeFolder('outer', 1, [inner]), makeFolder('inner', 1));
  expect(() => folderSize(chain)).toThrow(/call stack/);
  expect(folderSizeWithStack(chain)).toBe(100_000);
  const names = deletionOrder(chain);
  expect([names.length, names[0]]).toEqual([100_000, 'inner']);
});
