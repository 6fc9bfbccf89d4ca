import { classNameOf, fieldsOf, isArrayLike, isObject } from './fields.ts';

const MAX_DEPTH = 12;
const LINK = /^#?(next|prev|previous|left|right|parent)$/;

/** A value on one line of about `room` characters, as code would spell it. */
export function preview(value: unknown, room = 60): string {
  return spell(value, room, []);
}

function spell(value: unknown, room: number, open: object[]): string {
  if (typeof value === 'string') {
    const text = value.length > Math.max(room, 8) ? `${value.slice(0, Math.max(room, 8) - 1)}…` : value;
    return `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `ƒ ${value.name}`.trim();
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : String(value);
  if (open.includes(value)) return '(cycle)';
  if (open.length > MAX_DEPTH) return '…';
  const inside = [...open, value];
  const item = (each: unknown, left: number): string => spell(each, left, inside);
  if (Array.isArray(value))
    return `[${listed(value.keys(), room, (index, left) => (index in value ? item(value[index], left) : '<hole>'))}]`;
  if (isArrayLike(value)) return `[${listed(value, room, item)}]`;
  if (value instanceof Set) return `Set {${listed(value, room - 4, item)}}`;
  if (value instanceof Map) {
    return `Map {${listed(value, room - 4, ([key, each], left) => `${item(key, left)} → ${item(each, left)}`)}}`;
  }
  if (value instanceof Date) return String(value.toJSON());
  if (value instanceof Error || value instanceof RegExp) return String(value);
  // A node's own value comes before its links, which would use up the room.
  const isLink = ([name, each]: [string, unknown]): number =>
    Number(LINK.test(name) && typeof each === 'object');
  const fields = listed(
    fieldsOf(value).sort((a, b) => isLink(a) - isLink(b)),
    room,
    ([name, each], left) => `${name}: ${item(each, left - name.length)}`,
  );
  return `${classNameOf(value)} {${fields}}`.trim();
}

function listed<T>(items: Iterable<T>, room: number, write: (item: T, room: number) => string): string {
  let text = '';
  for (const item of items) {
    const separator = text === '' ? '' : ', ';
    if (text.length >= room - 4) return `${text}${separator}…`;
    text += separator + write(item, room - text.length - 2);
  }
  return text;
}
