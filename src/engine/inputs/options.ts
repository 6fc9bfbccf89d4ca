/** Ways to make one value, by a name that completes "on …". The first is the typical one. */
export type Options<T> = Record<string, () => T>;

export function filled<T>(count: number, itemAt: (index: number) => T): T[] {
  const items: T[] = [];
  for (let index = 0; index < Math.floor(count); index++) items[index] = itemAt(index);
  return items;
}

export function mapOptions<T, U>(options: Options<T>, change: (value: T) => U): Options<U> {
  return Object.fromEntries(Object.entries(options).map(([name, make]) => [name, () => change(make())]));
}

/** For spreading among other options. */
export const onlyIf = <T>(holds: unknown, options: Options<T>): Options<T> => (holds ? options : {});
