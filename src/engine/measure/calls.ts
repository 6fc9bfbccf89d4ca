export type Callable = (...args: unknown[]) => unknown;

const { toString } = Object.prototype;

async function itemsOf(generator: AsyncIterable<unknown>): Promise<unknown[]> {
  const items: unknown[] = [];
  for await (const item of generator) items[items.length] = item;
  return items;
}

/** A generator has done no work until it is read to the end. An asynchronous one becomes a promise. */
export function drain(result: unknown): unknown {
  if (typeof result !== 'object') return result;
  if (toString.call(result) === '[object AsyncGenerator]') return itemsOf(result as AsyncIterable<unknown>);
  const isIterator = result !== null && 'next' in result && Symbol.iterator in result;
  return isIterator && typeof result.next === 'function' ? [...(result as Iterable<unknown>)] : result;
}
