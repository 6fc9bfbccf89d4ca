export function right(items: number[], limit: number): void {
  let kept = 0;
  let copies = 0;
  let previous = NaN;
  for (const item of items) {
    copies = item === previous ? copies + 1 : 1;
    previous = item;
    if (copies <= limit) items[kept++] = item;
  }
  items.length = kept;
}

export function offByOne(items: number[], limit: number): void {
  right(items, limit + 1);
}

export function constant(items: number[]): void {
  items.length = 0;
}

export function looksBehindRead(items: number[], limit: number): void {
  let write = 0;
  for (let read = 0; read < items.length; read++) {
    if (items[read] !== items[read - limit]) items[write++] = items[read];
  }
  items.length = write;
}

export function tooSlow(items: number[], limit: number): void {
  for (let index = items.length - 1; index >= limit; index--) {
    if (items[index] === items[index - limit]) items.splice(index, 1);
  }
}

export function tooBig(items: number[], limit: number): void {
  const kept = items.filter((item, index) => item !== items[index - limit]);
  kept.forEach((item, index) => (items[index] = item));
  items.length = kept.length;
}

export function tooSlowOnLongRuns(items: number[], limit: number): void {
  let kept = 0;
  for (const item of items) {
    let copies = 0;
    while (items[kept - 1 - copies] === item) copies++;
    if (copies < limit) items[kept++] = item;
  }
  items.length = kept;
}
