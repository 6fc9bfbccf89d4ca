import { fieldOf, fieldsOf, isArrayLike, isObject } from '../engine/values/fields.ts';
import { textOf } from './shapes.ts';

const VALUE_FIELDS = ['value', 'key', 'val', 'data', 'item', 'name', 'label', 'id'];
const BACK_LINKS = ['previous', 'prev'];

/** A field by its name, private or not. */
export function linkOf(node: unknown, name: string): unknown {
  return fieldOf(node, name) ?? fieldOf(node, `#${name}`);
}

export function hasField(node: unknown, name: string): boolean {
  return isObject(node) && fieldsOf(node).some(([field]) => field === name || field === `#${name}`);
}

export function backLinkName(node: unknown): string | undefined {
  return BACK_LINKS.find((name) => hasField(node, name));
}

/** The text inside a node: its value, by a usual name or as its first plain field. */
export function nodeText(node: object, room = 8): string {
  const name = VALUE_FIELDS.find((field) => hasField(node, field));
  const plain = fieldsOf(node).find(([, value]) => typeof value === 'number' || typeof value === 'string');
  return textOf(name ? linkOf(node, name) : plain?.[1], room);
}

/** The nodes from `head` on, stopping at the end or where a cycle closes. */
export function chainFrom(head: unknown, limit = Infinity): object[] {
  const chain = new Set<object>();
  for (
    let node = head;
    isObject(node) && !chain.has(node) && chain.size < limit;
    node = linkOf(node, 'next')
  ) {
    chain.add(node);
  }
  return [...chain];
}

/** The pairs of a Map, an array or a plain object. */
export function entriesOf(value: unknown): [unknown, unknown][] {
  if (value instanceof Map) return [...value];
  if (isArrayLike(value)) return Array.from(value, (item, index) => [index, item]);
  return isObject(value) ? fieldsOf(value) : [];
}

export function itemsOf(value: unknown): unknown[] {
  return typeof value === 'string' || (isObject(value) && Symbol.iterator in value)
    ? [...(value as Iterable<unknown>)]
    : [];
}

/** A bucket's entries, whether it is an array or a linked chain. */
export function bucketEntries(bucket: unknown): [key: unknown, value?: unknown][] {
  const entries = isArrayLike(bucket)
    ? [...bucket]
    : isObject(bucket)
      ? chainFrom(bucket, 20)
      : bucket === undefined || bucket === null
        ? []
        : [bucket];
  return entries.map((entry) => {
    if (Array.isArray(entry)) return [entry[0], entry[1]];
    if (!hasField(entry, 'key')) return [isObject(entry) ? nodeText(entry) : entry];
    return hasField(entry, 'value') ? [linkOf(entry, 'key'), linkOf(entry, 'value')] : [linkOf(entry, 'key')];
  });
}
