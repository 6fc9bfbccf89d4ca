interface Folder {
  name: string;
  size: number;
  children: Folder[];
}

export function pathToFolder(folder: Folder, name: string): string | null {
  // Check this folder, then ask each child.
  return null;
}
