export const right = (first: number[], second: number[]): boolean =>
  second.some((item) => first.includes(item));

export const offByOne = (first: number[], second: number[]): boolean =>
  first.some((item) => second.indexOf(item) > 0);

export const constant = (): boolean => true;

export const tooSlow = (first: number[], second: number[]): boolean =>
  first.filter((item) => second.includes(item)).length > 0;
