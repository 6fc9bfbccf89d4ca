interface Folder {
  name: string;
  size: number;
  children: Folder[];
}

export function deletionOrder(start: Folder): string[] {
  const names: string[] = [];
  function visit(folder: Folder): void {
    for (const child of folder.children) visit(child);
    names.push(folder.name);
  }
  visit(start);
  return names;
}
