function patternOf(names: string[]): number[] {
  const last = new Map(names.map((name, at) => [name, at]));
  return names.map((name) => last.get(name) as number);
}

export function right(before: string[], after: string[]): boolean {
  const [first, second] = [before, after].map(patternOf);
  return (
    first.length === second.length &&
    first.every((each, at) => each === second[at])
  );
}

export const offByOne = (before: string[], after: string[]): boolean =>
  right(before.slice(1), after.slice(1));

export const constant = (): boolean => true;

export function oneDirection(before: string[], after: string[]): boolean {
  return (
    before.length === after.length &&
    patternOf(before).every((last, at) => after[last] === after[at])
  );
}

export function tooSlow(before: string[], after: string[]): boolean {
  return (
    before.length === after.length &&
    before.every(
      (name, at) => before.indexOf(name) === after.indexOf(after[at]),
    )
  );
}

export function tooSlowByCopying(before: string[], after: string[]): boolean {
  const [first, second] = [before, after].map((names) => {
    const moves = new Map<string, number[]>();
    names.forEach((name, at) =>
      moves.set(name, [...(moves.get(name) ?? []), at]),
    );
    return JSON.stringify([...moves.values()]);
  });
  return first === second;
}
