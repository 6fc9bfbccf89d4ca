import { hasLink, type RecordShape, type Shape } from '../inputs/shape.ts';
import { classNameOf, isArrayLike, isObject } from '../values/fields.ts';
import { contentsOf, evidenceOf, itemsOf, partOf, uses, type Evidence } from './evidence.ts';
import type { Spy } from './spy.ts';

const SELF: Shape = { kind: 'self' };
/** A link that is null all through a small example, and that the code only writes, shows in no other way. */
const USUAL_LINK = /^(next|prev|previous|left|right|parent)$/;
const MOST_NODES = 200;

const isRecord = (value: unknown): value is object =>
  isObject(value) && !isArrayLike(value) && !(value instanceof Map) && !(value instanceof Set);

/** The values or spies that are linked to the first ones and have a field in common with them. */
function alike<T>(first: T[], namesOf: (node: T) => string[], nextOf: (node: T) => T[]): Set<T> {
  const names = new Set(first.flatMap(namesOf));
  const nodes = new Set(first);
  for (const node of nodes) {
    if (nodes.size > MOST_NODES) break;
    for (const next of nextOf(node)) if (namesOf(next).some((name) => names.has(name))) nodes.add(next);
  }
  return nodes;
}

export function learnRecord(given: Evidence, learnPart: (part: Evidence) => Shape): RecordShape {
  const known = given.declared.kind === 'record' ? given.declared : undefined;
  const values = alike<unknown>(
    given.values,
    (value) => (isRecord(value) ? Object.keys(value) : []),
    (value) => itemsOf(value).flatMap((field) => [field, ...itemsOf(field)]),
  );
  const spies = alike<Spy>(
    given.spies,
    ({ fields }) => [...fields.keys()],
    ({ fields }) =>
      [...fields.values()].flatMap((field) => [field, ...field.items, ...field.entries]).filter(Boolean),
  );
  const evidence = evidenceOf(known, [...values], [...spies]);
  const isOwn = (part: Evidence): boolean =>
    part.values.some((value) => values.has(value)) ||
    (part.values.length === 0 && part.spies.some((spy) => spies.has(spy)));
  const named = [
    ...Object.keys(known?.fields ?? {}),
    ...[...values].flatMap((value) => Object.keys(value as object)),
  ];
  const names = new Set(named.length > 0 ? named : [...spies].flatMap(({ fields }) => [...fields.keys()]));
  const fieldOf = (name: string): Shape => {
    const part = partOf(evidence, name);
    if (hasLink(part.declared)) return part.declared;
    const isOpen =
      part.declared.kind === 'unknown' ||
      (part.declared.kind === 'array' && part.declared.of.kind === 'unknown');
    if (isOpen && (isOwn(part) || (part.values.length === 0 && USUAL_LINK.test(name)))) return SELF;
    if (!isOpen || !isOwn(contentsOf(part))) return learnPart(part);
    const isMap = part.values[0] instanceof Map || uses(part, /^get$/);
    if (!isMap && !isRecord(part.values[0])) return { kind: 'array', of: SELF };
    return { kind: 'map', key: { kind: 'text' }, value: SELF, isObject: !isMap };
  };
  const fields = Object.fromEntries([...names].map((name) => [name, fieldOf(name)]));
  const [example] = given.values;
  return {
    ...known,
    kind: 'record',
    fields,
    isVertex:
      !Object.values(fields).some(hasLink) &&
      given.spies.some(({ isKey, indexes }) => isKey || indexes.size > 0),
    className: (isObject(example) && classNameOf(example)) || known?.className,
  };
}
