export function right(members: string[], old: string, name: string): void {
  const index = members.indexOf(old);
  if (index < 0) return;
  members.splice(index, 1);
  if (!members.includes(name)) members.splice(index, 0, name);
}

export function offByOne(members: string[], old: string, name: string): void {
  if (members.indexOf(old) > 0) right(members, old, name);
}

export function deletesItself(
  members: string[],
  old: string,
  name: string,
): void {
  const index = members.indexOf(old);
  if (index < 0) return;
  if (members.includes(name)) members.splice(index, 1);
  else members[index] = name;
}

export const constant = (): string[] => [];
