export type Callable = (...args: unknown[]) => unknown;

/** A generator has done no work until it is read to the end. */
export function drain(result: unknown): unknown {
  const isIterator =
    typeof (result as Iterator<unknown> | undefined)?.next === 'function' &&
    Symbol.iterator in Object(result);
  return isIterator ? [...(result as Iterable<unknown>)] : result;
}
