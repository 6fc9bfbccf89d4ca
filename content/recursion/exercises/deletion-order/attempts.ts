interface Folder {
  name: string;
  children: Folder[];
}

export function right(start: Folder): string[] {
  const names: string[] = [];
  const pending = [start];
  for (let folder = pending.pop(); folder; folder = pending.pop()) {
    names.push(folder.name);
    pending.push(...folder.children);
  }
  return names.reverse();
}

export const offByOne = (start: Folder): string[] => right(start).slice(0, -1);

export const constant = (): string[] => [];

export function tooSlow(start: Folder): string[] {
  const names: string[] = [];
  const done = new Set<Folder>();
  const open = [start];
  while (open.length > 0) {
    const top = open[open.length - 1];
    const next = top.children.find((child) => !done.has(child));
    if (next) {
      open.push(next);
    } else {
      done.add(top);
      names.push(top.name);
      open.pop();
    }
  }
  return names;
}
