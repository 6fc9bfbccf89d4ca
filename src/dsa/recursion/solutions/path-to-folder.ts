import type { Folder } from '../folder.ts';

/**
 * The names from `folder` down to the first folder called `name`, joined by
 * slashes, or null if there is none. It recurses, so nesting of many thousands
 * overflows the call stack.
 *
 * @time O(n)
 * @space O(d): the folders are nested d deep
 */
export function pathToFolder(folder: Folder, name: string): string | null {
  if (folder.name === name) return name;
  for (const child of folder.children) {
    const path = pathToFolder(child, name);
    if (path !== null) return `${folder.name}/${path}`;
  }
  return null;
}
