export function right(first: string[], second: string[]): string[] {
  return [...first, ...second].filter(
    (bird) => first.includes(bird) !== second.includes(bird),
  );
}

export function offByOne(first: string[], second: string[]): string[] {
  return [
    ...first.filter((bird) => second.indexOf(bird) < 1),
    ...second.filter((bird) => first.indexOf(bird) < 1),
  ];
}

export function oneSided(first: string[], second: string[]): string[] {
  return first.filter((bird) => !second.includes(bird));
}

export const constant = (): string[] => ['crow', 'jay', 'owl'];
