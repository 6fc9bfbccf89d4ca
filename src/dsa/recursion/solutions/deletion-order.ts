import type { Folder } from '../folder.ts';

/**
 * The names of all folders, each after everything inside it, and children from
 * first to last. Works at any depth of nesting.
 *
 * @time O(n)
 * @space O(n)
 */
export function deletionOrder(start: Folder): string[] {
  const names: string[] = [];
  const frames = [{ folder: start, nextChild: 0 }];
  while (frames.length > 0) {
    const top = frames[frames.length - 1];
    if (top.nextChild < top.folder.children.length) {
      const child = top.folder.children[top.nextChild];
      top.nextChild++;
      frames.push({ folder: child, nextChild: 0 });
    } else {
      names.push(top.folder.name);
      frames.pop();
    }
  }
  return names;
}
