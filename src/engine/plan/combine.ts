import { NUMBER, TEXT, UNKNOWN, type RecordShape, type Shape } from '../inputs/shape.ts';

/** An alias met within itself, with no record between. It is told from other unknowns by identity. */
export const CYCLE: Shape = { kind: 'unknown' };

const BIGINT: Shape = { kind: 'bigint' };
const CHARACTER: Shape = { kind: 'text', isCharacter: true };

const SCALARS = new Map<string, Shape>([
  ...['number', 'integer', 'int', 'long', 'float', 'double'].map((name): [string, Shape] => [name, NUMBER]),
  ['string', TEXT],
  ['character', CHARACTER],
  ['char', CHARACTER],
  ['boolean', { kind: 'boolean' }],
  ['bool', { kind: 'boolean' }],
  ['bigint', BIGINT],
]);

export const isKnown = (shape: Shape | undefined): shape is Shape => !!shape && shape.kind !== 'unknown';

/** Whether a shape links to the record that holds it. */
export function hasSelf(shape: Shape): boolean {
  if (shape.kind === 'tuple') return shape.parts.some(hasSelf);
  if (shape.kind === 'map') return hasSelf(shape.key) || hasSelf(shape.value);
  return shape.kind === 'self' || ('of' in shape && hasSelf(shape.of));
}

export function arrayOf(of: Shape): Shape {
  return of.kind === 'nested' ? of : { kind: 'array', of };
}

export function objectOf(key: Shape, value: Shape): Shape {
  return { kind: 'map', key: isKnown(key) ? key : TEXT, value, isObject: true };
}

/** A type that the language or JSDoc's custom provides. */
export function builtInShape(name: string, parts: Shape[]): Shape | undefined {
  const [first = UNKNOWN, second = UNKNOWN] = parts;
  if (/^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/.test(name))
    return { kind: 'array', of: name.startsWith('Big') ? BIGINT : NUMBER, typed: name };
  switch (name) {
    case 'Array':
    case 'array':
    case 'ReadonlyArray':
    case 'ArrayLike':
    case 'Iterable':
      return arrayOf(first);
    case 'Date':
      return { kind: 'date' };
    case 'Set':
    case 'ReadonlySet':
      return { kind: 'set', of: first };
    case 'Map':
    case 'ReadonlyMap':
      return { kind: 'map', key: first, value: second };
    case 'Record':
    case 'Object':
      if (parts.length === 0) return UNKNOWN;
      return parts.length === 1 ? objectOf(TEXT, first) : objectOf(first, second);
    case 'Readonly':
    case 'Partial':
    case 'Required':
    case 'NonNullable':
      return first;
    case 'Pick':
    case 'Omit': {
      if (first.kind !== 'record' || second.kind !== 'oneOf') return first;
      const kept = Object.entries(first.fields).filter(
        ([key]) => second.values.includes(key) === (name === 'Pick'),
      );
      return { kind: 'record', fields: Object.fromEntries(kept) };
    }
    case 'Function':
      return { kind: 'callback', arity: 1, returns: UNKNOWN };
    default:
      return SCALARS.get(name.toLowerCase());
  }
}

/** One shape to stand for a union. `isElement` says that it is the type of an array's items. */
export function unionOf(members: Shape[], isElement: boolean): Shape {
  if (members.length < 2) return members[0] ?? UNKNOWN;
  if (members.every((member) => member.kind === 'oneOf')) {
    const values = [...new Set(members.flatMap((member) => member.values))];
    return values.every((value) => typeof value === 'boolean')
      ? { kind: 'boolean' }
      : { kind: 'oneOf', values };
  }
  const isList = (shape: Shape): boolean =>
    shape === CYCLE || shape.kind === 'array' || shape.kind === 'nested';
  const lists = members.filter(isList);
  const items = members.filter((member) => !isList(member));
  const recurs = lists.some((list) => list === CYCLE || (list.kind === 'array' && list.of === CYCLE));
  if (items.length > 0 && (recurs || (isElement && lists.length > 0)))
    return { kind: 'nested', of: unionOf(items, false) };
  const records = members.filter((member) => member.kind === 'record');
  return (
    members.find(hasSelf) ??
    lists.find(isKnown) ??
    (records.length > 0
      ? variantsOf(records)
      : items.find((item) => isKnown(item) && item.kind !== 'oneOf')) ??
    UNKNOWN
  );
}

function variantsOf(records: RecordShape[]): RecordShape {
  const linksIn = ({ fields }: RecordShape): number => Object.values(fields).filter(hasSelf).length;
  const keysOf = ({ fields }: RecordShape): string => Object.keys(fields).sort().join();
  const merged = (chosen: RecordShape): RecordShape['fields'] => {
    const alike = records.filter(
      (record) => keysOf(record) === keysOf(chosen) && linksIn(record) === linksIn(chosen),
    );
    const across = (key: string): Shape =>
      unionOf(
        alike.map(({ fields }) => fields[key]),
        false,
      );
    return Object.fromEntries(
      Object.entries(chosen.fields).map(([key, shape]) => [
        key,
        shape.kind === 'oneOf' ? across(key) : shape,
      ]),
    );
  };
  const [branch] = records.toSorted((a, b) => linksIn(b) - linksIn(a));
  const leaf = linksIn(branch) > 0 && records.find((record) => linksIn(record) === 0);
  return { ...branch, fields: merged(branch), ...(leaf && { leaf: merged(leaf) }) };
}

/** A type that is all of these. A branded number stays a number. */
export function intersectionOf(members: Shape[]): Shape {
  const records = members.filter((member) => member.kind === 'record');
  const other = members.find((member) => isKnown(member) && member.kind !== 'record');
  if (other || records.length === 0) return other ?? UNKNOWN;
  return { kind: 'record', fields: Object.assign({}, ...records.map(({ fields }) => fields)) };
}
