import { NUMBER, TEXT, UNKNOWN, type Literal, type Scalar, type Shape } from '../inputs/shape.ts';
import { classNameOf, isArrayLike, isObject } from '../values/fields.ts';
import {
  charactersAmong,
  contentsOf,
  entriesOf,
  evidenceOf,
  itemsOf,
  partOf,
  uses,
  type Evidence,
  type Setting,
} from './evidence.ts';
import { withVertices } from './graphs.ts';
import { learnRecord } from './records.ts';
import { DEEPEST } from './spy.ts';

const TEXT_METHODS =
  /^(char|code|split|sub|to(Lo|Up)|trim|re(place|peat)|starts|ends|pad|match|locale|normalize|search)/;
const ARRAY_METHODS =
  /^(push|pop|shift|unshift|splice|sort|toS[op]|reverse|toR|fill|join|map|filter|reduce|forEach|some|every|find|flat|entries)/;
const MOST_KINDS_OF_CELL = 8;
const MOST_SEEN = 24;
const MOST_NESTING = 8;

/** The file's own calls count most, then the types, then what the code does to stand-ins. */
export function learn(evidence: Evidence, setting: Setting, depth = 0): Shape {
  const { declared } = evidence;
  if (depth > MOST_NESTING) return declared;
  const inner = (part: Evidence): Shape => learn(part, setting, depth + 1);
  const kind = kindOf(evidence, setting, depth);
  switch (kind) {
    case 'number':
    case 'text':
      return learnScalar(kind, evidence);
    case 'array':
      return withVertices(learnArray(evidence, inner, setting), evidence, setting);
    case 'tuple':
      return {
        kind,
        parts: Array.from({ length: widthOf(evidence) }, (_, at) => inner(partOf(evidence, at))),
      };
    case 'set':
      return { kind, of: inner(contentsOf(evidence)) };
    case 'map':
      return withVertices(learnMap(evidence, inner), evidence, setting);
    case 'record':
      return learnRecord(evidence, inner);
    case 'nested':
      return declared.kind === kind
        ? declared
        : { kind, of: NUMBER, hasObjects: !evidence.values.some(Array.isArray) };
    case 'instance':
      return declared.kind === kind
        ? declared
        : { kind, className: classNameOf(evidence.values[0] as object) };
    case 'callback': {
      const arity = evidence.spies.find((spy) => spy.arity !== undefined)?.arity;
      return declared.kind === kind ? declared : { kind, arity: arity ?? 1, returns: UNKNOWN };
    }
    case 'bigint':
    case 'boolean':
    case 'date':
      return { kind };
    default:
      return declared;
  }
}

function kindOf(evidence: Evidence, setting: Setting, depth: number): Shape['kind'] {
  const { declared, values } = evidence;
  if (['oneOf', 'self', 'nested', 'tuple', 'record', 'map', 'instance'].includes(declared.kind))
    return declared.kind;
  const kind =
    values.length > 0
      ? kindOfValues(evidence, setting)
      : declared.kind === 'unknown'
        ? kindOfUse(evidence, setting)
        : declared.kind;
  return kind === 'array' && depth > 0 && isTuple(evidence) ? 'tuple' : kind;
}

function kindOfValues({ values, spies }: Evidence, { structures }: Setting): Shape['kind'] {
  const [first] = values;
  const type = typeof first;
  if (type === 'number' || type === 'bigint' || type === 'boolean') return type;
  if (!isObject(first)) return type === 'function' ? 'callback' : 'text';
  if (first instanceof Date) return 'date';
  if (first instanceof Map || first instanceof Set) return first instanceof Map ? 'map' : 'set';
  if (isArrayLike(first)) {
    const items = values.flatMap(itemsOf);
    const isMixed = items.some(Array.isArray) && items.some((item) => !isObject(item));
    return isMixed && !spies.some(({ depth, isWhole }) => depth > 0 && !isWhole) ? 'nested' : 'array';
  }
  if (structures.includes(classNameOf(first))) return 'instance';
  // A record's fields are named in the code. A dictionary's keys come from elsewhere.
  const isLookedUp = spies.some(({ items, isEnumerated }) => isEnumerated || items.length > 0);
  const isNamed = spies.some(({ fields }) => [...fields.keys()].some((name) => name in first));
  const held = itemsOf(first);
  if (
    !isNamed &&
    held.some(isObject) &&
    !held.every(isObject) &&
    spies.some(({ isWhole, isEnumerated }) => isWhole || isEnumerated)
  )
    return 'nested';
  const isUniform = held.length > 2 && held.every(isObject);
  return classNameOf(first) === '' && !isNamed && (isLookedUp || isUniform || held.length === 0)
    ? 'map'
    : 'record';
}

function kindOfUse(evidence: Evidence, setting: Setting): Shape['kind'] {
  const { spies } = evidence;
  if (spies.some(({ arity }) => arity !== undefined)) return 'callback';
  if (uses(evidence, /^(getTime|getFullYear|toISOString)$/)) return 'date';
  if (uses(evidence, TEXT_METHODS)) return 'text';
  if (uses(evidence, /^(get|set)$/)) return 'map';
  if (uses(evidence, /^(has|add|delete)$/)) return 'set';
  // A typed array's constructor takes a stand-in for a list, where it was meant for a length.
  if (
    spies.some(({ isOrdered }) => isOrdered) &&
    !uses(evidence, /./) &&
    !spies.some(({ fields }) => fields.size > 0)
  )
    return 'number';
  const isList = spies.some(({ items, isWhole }) => isWhole || items.length > 0) || uses(evidence, /./);
  // Spreading a record reads a stand-in's items too.
  const isSpread = spies.some(({ isEnumerated }) => isEnumerated) && !uses(evidence, /./);
  if ((!isList || isSpread) && spies.some(({ fields }) => fields.size > 0)) return 'record';
  if (nestingOf(evidence) >= DEEPEST + 1 && spies[0].depth === 0) return 'nested';
  if (spies.some(({ isEnumerated }) => isEnumerated) && !spies.some(({ isWhole }) => isWhole)) return 'map';
  if (!isList) return spies.some(({ isNumber }) => isNumber) ? 'number' : 'unknown';
  if (uses(evidence, /^to(Fixed|Precision)$/)) return 'number';
  return holdsCharacters(evidence, setting) ? 'text' : 'array';
}

/** How many levels of it the code walks through. */
function nestingOf(evidence: Evidence): number {
  const isWalked = evidence.spies.some(({ isWhole, isEnumerated }) => isWhole || isEnumerated);
  return isWalked ? 1 + nestingOf(contentsOf(evidence)) : 0;
}

/** It is read as a list, and nothing is done to it or its items that text would not allow. */
export function suitsText(evidence: Evidence): boolean {
  const { spies } = evidence;
  if (!spies.some(({ isWhole, items }) => isWhole || items.length > 0)) return false;
  if (uses(evidence, ARRAY_METHODS) || spies.some(({ isWritten }) => isWritten)) return false;
  return !contentsOf(evidence).spies.some(
    ({ isWhole, items, fields }) => isWhole || items.length + fields.size > 0,
  );
}

/** Indexing alone suits an array as well as text. What is done with the items decides. */
function holdsCharacters(evidence: Evidence, { literals }: Setting): boolean {
  if (!suitsText(evidence)) return false;
  const items = contentsOf(evidence);
  if (uses(items, TEXT_METHODS)) return !uses(items, /^(split|sub|starts|ends|trim|locale)/);
  return evidence.spies[0].depth === 0 && charactersAmong(literals).length > 0;
}

/** A short list whose places are each read for themselves, and whose length never is. */
function isTuple(evidence: Evidence): boolean {
  const { values, spies } = evidence;
  const lengths = new Set(values.map((value) => itemsOf(value).length));
  const width = widthOf(evidence);
  if (lengths.size > 1 || width < 1 || width > 4) return false;
  if (values.some((value) => new Set(itemsOf(value).map((item) => typeof item)).size > 1)) return true;
  if (spies.some(({ isWhole, items }) => isWhole || items.length > 4)) return false;
  return spies.some(({ items }) => items.length > 0) || values.length > width;
}

function widthOf({ declared, values, spies }: Evidence): number {
  if (declared.kind === 'tuple') return declared.parts.length;
  if (values.length > 0) return itemsOf(values[0]).length;
  const read = Math.max(0, ...spies.map(({ items }) => items.length));
  return read === 1 ? 2 : read;
}

function learnScalar(kind: Scalar['kind'], evidence: Evidence): Scalar {
  const values = evidence.values.filter((value): value is Literal => !isObject(value));
  const seen = values.length > 0 ? [...new Set(values)].slice(0, MOST_SEEN) : undefined;
  if (kind === 'number') {
    const isFraction =
      values.some((value) => !Number.isInteger(value)) &&
      values.every((value) => Number(value) >= 0 && Number(value) <= 1);
    return { ...NUMBER, seen, isFraction };
  }
  const texts = values.map(String);
  const characters = [...new Set(texts.join(''))].join('');
  return {
    ...TEXT,
    seen,
    isCharacter:
      texts.length > 0
        ? texts.every(({ length }) => length === 1)
        : (evidence.declared as Scalar).isCharacter,
    isCoded: [evidence, contentsOf(evidence)].some((each) => uses(each, /^(charCode|codePoint)/)),
    // Text without a letter, such as digits or brackets, is kept to its own characters.
    alphabet: characters.length > 1 && !/\p{L}/u.test(characters) ? characters : undefined,
  };
}

/** Lines of one length, drawn with a few signs such as `#` and `.`. */
function holdsRows(evidence: Evidence, { literals }: Setting): boolean {
  const isIndexed = contentsOf(evidence).spies.some(({ items }) => items.length > 0);
  const lists = evidence.values.map((value) => itemsOf(value).map(String)).filter(({ length }) => length > 1);
  if (lists.length === 0) return isIndexed && charactersAmong(literals).some((each) => !/[a-z ]/i.test(each));
  const characters = [...new Set(lists.flat().join(''))].join('');
  const isEven = lists.every((rows) => rows.every(({ length }) => length === rows[0].length && length > 1));
  return (
    isEven && characters.length <= MOST_KINDS_OF_CELL && (isIndexed ? /[^a-z]/i : /[.#]/).test(characters)
  );
}

function learnArray(evidence: Evidence, inner: (part: Evidence) => Shape, setting: Setting): Shape {
  const of = inner(contentsOf(evidence));
  const { declared, values } = evidence;
  const lists = values.map(itemsOf);
  const rises = (items: unknown[]): boolean =>
    items.every((item, at) => !isObject(item) && (at === 0 || (items[at - 1] as number) <= (item as number)));
  const longest = lists.reduce((a, b) => (b.length > a.length ? b : a), []);
  const view = values.find((value) => ArrayBuffer.isView(value));
  return {
    kind: 'array',
    of: of.kind === 'text' ? { ...of, isRow: holdsRows(evidence, setting) } : of,
    typed: view ? classNameOf(view) : declared.kind === 'array' ? declared.typed : undefined,
    isSorted: new Set(longest).size > 2 && lists.every(rises),
    seen: longest.length > 0 && !longest.some(isObject) ? longest.slice(0, MOST_SEEN) : undefined,
  };
}

function learnMap(evidence: Evidence, inner: (part: Evidence) => Shape): Shape {
  const { declared, values } = evidence;
  const known = declared.kind === 'map' ? declared : undefined;
  const isPlain =
    values.length > 0 ? !(values[0] instanceof Map) : known ? known.isObject : !uses(evidence, /^(get|set)$/);
  const asGiven = (key: unknown): unknown => (isPlain && /^\d+$/.test(String(key)) ? Number(key) : key);
  const key = inner(
    evidenceOf(
      known?.key,
      values.flatMap(entriesOf).map(([each]) => asGiven(each)),
      [],
    ),
  );
  return {
    kind: 'map',
    key: key.kind === 'unknown' ? TEXT : key,
    value: inner(contentsOf(evidence)),
    isObject: isPlain,
  };
}
