import type { Folder } from './folder.ts';

/**
 * The megabytes in a folder and everything inside it: n folders, nested d
 * deep. Nesting of many thousands overflows the call stack.
 *
 * @time O(n)
 * @space O(d)
 */
export function folderSize(folder: Folder): number {
  let total = folder.size;
  for (const child of folder.children) {
    total += folderSize(child);
  }
  return total;
}
