interface Folder {
  name: string;
  children: Folder[];
}

export function right(start: Folder, name: string): string | null {
  const pending: [Folder, string][] = [[start, start.name]];
  for (let top = pending.pop(); top; top = pending.pop()) {
    const [folder, path] = top;
    if (folder.name === name) return path;
    for (const child of folder.children.toReversed()) {
      pending.push([child, `${path}/${child.name}`]);
    }
  }
  return null;
}

export function offByOne(folder: Folder, name: string): string | null {
  return right(folder, name)?.split('/').slice(1).join('/') ?? null;
}

export function firstChildOnly(folder: Folder, name: string): string | null {
  if (folder.name === name) return name;
  const path = folder.children[0] && firstChildOnly(folder.children[0], name);
  return path ? `${folder.name}/${path}` : null;
}

export const constant = (): string => 'home/pics';
