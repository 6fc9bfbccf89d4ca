const MARK = '\u0000';

/** Stands for a value of which only a description is known. It is no object, so nothing looks inside it. */
export const opaque = (text: string): symbol => Symbol(MARK + text);

/** Stands for an object that was left out. */
export const ELIDED = opaque('…');

export function describeSymbol(value: symbol): string {
  return value.description?.startsWith(MARK) ? value.description.slice(1) : String(value);
}
