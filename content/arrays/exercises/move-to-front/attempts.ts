export function right(items: string[], target: string): void {
  const found = items.indexOf(target);
  let carried = target;
  for (let index = 0; index <= found; index++) {
    [items[index], carried] = [carried, items[index]];
  }
}

export function offByOne(items: string[], target: string): void {
  const found = items.indexOf(target);
  for (let gap = found; gap > 1; gap--) items[gap] = items[gap - 1];
  if (found >= 0) items[0] = target;
}

export function swapsWithFirst(items: string[], target: string): void {
  const found = items.indexOf(target);
  if (found >= 0) [items[0], items[found]] = [target, items[0]];
}

export const constant = (): string[] => [];

export function forbidden(items: string[], target: string): void {
  const found = items.indexOf(target);
  if (found >= 0) items.unshift(...items.splice(found, 1));
}
