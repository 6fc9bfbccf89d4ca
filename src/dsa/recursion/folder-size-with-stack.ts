import { Stack } from '../stacks-and-queues/stack.ts';
import type { Folder } from './folder.ts';

/**
 * The megabytes in a folder and everything inside it, at any depth of nesting.
 *
 * @time O(n)
 * @space O(n) worst: all folders are directly inside the first
 */
export function folderSizeWithStack(start: Folder): number {
  const pending = new Stack<Folder>();
  pending.push(start);
  let total = 0;
  while (pending.size > 0) {
    const folder = pending.pop();
    total += folder.size;
    for (const child of folder.children) {
      pending.push(child);
    }
  }
  return total;
}
