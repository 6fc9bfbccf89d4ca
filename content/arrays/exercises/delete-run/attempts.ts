export function right(items: string[], start: number, count: number): void {
  const later = items.slice(start + count);
  while (items.length > start) items.pop();
  for (const item of later) items.push(item);
}

export function offByOne(items: string[], start: number, count: number): void {
  right(items, start, count + 1);
}

export const constant = (): string[] => [];

export function tooSlow(items: string[], start: number, count: number): void {
  for (let deleted = 0; deleted < count; deleted++) {
    for (let gap = start; gap < items.length - 1; gap++)
      items[gap] = items[gap + 1];
    items.pop();
  }
}

export function forbidden(items: string[], start: number, count: number): void {
  items.splice(start, count);
}
