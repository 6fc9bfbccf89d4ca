/** A folder on a disk. */
export interface Folder {
  name: string;
  /** The megabytes of its own files, without those of its children. */
  size: number;
  /** The folders directly inside it. */
  children: Folder[];
}

/**
 * A folder with the given folders inside it.
 *
 * @time O(1)
 * @space O(1)
 */
export function makeFolder(
  name: string,
  size: number,
  children: Folder[] = [],
): Folder {
  return { name, size, children };
}
