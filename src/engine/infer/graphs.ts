import { isVertex, NUMBER, partsOf, type Scalar, type Shape } from '../inputs/shape.ts';
import { isObject } from '../values/fields.ts';
import { preview } from '../values/preview.ts';
import { contentsOf, entriesOf, itemsOf, partOf, type Evidence, type Setting } from './evidence.ts';

function vertexLike(shape: Shape, seen?: Scalar['seen']): Shape {
  if (shape.kind === 'record') return { ...shape, isVertex: true };
  return { kind: shape.kind === 'text' ? 'text' : 'number', isVertex: true, seen };
}

/** An object's keys are text, whatever the lists hold. */
const nameOf = (vertex: unknown): string => (isObject(vertex) ? preview(vertex, 200) : String(vertex));
const isSimple = ({ kind }: Shape): boolean => kind === 'number' || kind === 'text' || kind === 'unknown';

function replacing(entry: Shape, keys: (string | number)[], vertex: (part: Shape) => Shape): Shape {
  const parts = partsOf(entry).map(([key, part]) => [key, keys.includes(key) ? vertex(part) : part] as const);
  if (entry.kind === 'record') return { ...entry, fields: Object.fromEntries(parts) };
  return { kind: 'tuple', parts: parts.map(([, part]) => part) };
}

/** The same array or map, with its vertices marked if the evidence says that it is a graph. */
export function withVertices(shape: Shape, evidence: Evidence, setting: Setting): Shape {
  if (shape.kind !== 'array' && shape.kind !== 'map') return shape;
  const held = shape.kind === 'array' ? shape.of : shape.value;
  const contents = contentsOf(evidence);
  if (shape.kind === 'array' && partsOf(held).length > 1) return { ...shape, of: asEdge(held, contents) };
  if (held.kind !== 'array' && held.kind !== 'set' && held.kind !== 'map') return shape;

  const keyShape = shape.kind === 'map' ? shape.key : NUMBER;
  const keys = new Set(evidence.values.flatMap(entriesOf).map(([key]) => nameOf(key)));
  const namesKeys = (values: unknown[]): boolean =>
    values.filter((value) => keys.has(nameOf(value))).length > values.length * 0.6;
  const vertex = vertexLike(keyShape);
  const fits = (part: Shape): boolean => part.kind === 'unknown' || part.kind === keyShape.kind;
  const isFollowed = ({ spies }: Evidence): boolean =>
    spies.some(({ indexes }) => evidence.spies.some((spy) => indexes.has(spy)));
  const marked = (list: Shape, targetOf: (entry: unknown) => unknown): Shape => {
    const listed = (row: unknown): unknown[] =>
      held.kind === 'map' ? entriesOf(row).map(([key]) => key) : itemsOf(row).map(targetOf);
    const edges = new Set(
      entriesOf(evidence.values[0]).flatMap(([from, row]) =>
        listed(row).map((to) => `${nameOf(from)}\n${nameOf(to)}`),
      ),
    );
    const isUndirected =
      edges.size > 0
        ? [...edges].every((edge) => edges.has(edge.split('\n').reverse().join('\n')))
        : undefined;
    return shape.kind === 'array'
      ? { kind: 'array', of: list, isUndirected }
      : { ...shape, key: vertex, value: list, isUndirected };
  };
  if (held.kind === 'map') {
    const inner = contents.values.flatMap(entriesOf).map(([key]) => key);
    return fits(held.key) && (inner.length === 0 || namesKeys(inner))
      ? marked({ ...held, key: vertex }, String)
      : shape;
  }

  const entries = contentsOf(contents);
  if (partsOf(held.of).length > 0 && !fits(held.of)) {
    const scoreOf = ([key, part]: [string | number, Shape]): number => {
      const each = partOf(entries, key);
      if (!fits(part) || (each.values.length > 0 && !namesKeys(each.values))) return 0;
      return (
        1 +
        4 * Number(isFollowed(each)) +
        2 * Number(each.spies.some(({ isKey }) => isKey)) -
        0.5 * Number(each.spies.some(({ isNumber }) => isNumber))
      );
    };
    const best = partsOf(held.of).reduce((a, b) => (scoreOf(b) > scoreOf(a) ? b : a));
    if (scoreOf(best) < (shape.kind === 'map' ? 0.5 : 2)) return shape;
    return marked(
      { kind: held.kind, of: replacing(held.of, [best[0]], () => vertex) },
      (entry) => isObject(entry) && Reflect.get(entry, best[0]),
    );
  }
  if (!fits(held.of) || (entries.values.length > 0 && !namesKeys(entries.values))) return shape;
  const isRagged = new Set(contents.values.map((row) => itemsOf(row).length)).size > 1;
  const onlyNames =
    entries.spies.some(({ isKey }) => isKey) &&
    !entries.spies.some(({ isNumber }) => isNumber) &&
    (isRagged ||
      (contents.spies.some(({ isIterated }) => isIterated) &&
        !setting.literals.some((each) => typeof each === 'string')));
  const isGraph = shape.kind === 'map' || held.kind === 'set' || isFollowed(entries) || onlyNames;
  return isGraph ? marked({ kind: held.kind, of: vertex }, (entry) => entry) : shape;
}

/** An edge has two parts of one kind that are used to look things up. An interval's ends are only compared. */
function asEdge(entry: Shape, evidence: Evidence): Shape {
  const ends = partsOf(entry).filter(([key, part]) => {
    const { spies } = partOf(evidence, key);
    const isKey = spies.some((spy) => spy.isKey || spy.indexes.size > 0);
    return (
      (isSimple(part) || isVertex(part)) &&
      (isKey || (entry.kind === 'tuple' && !spies.some(({ isNumber }) => isNumber)))
    );
  });
  if (ends.length < 2 || ends[0][1].kind !== ends[1][1].kind) return entry;
  const keys = ends.slice(0, 2).map(([key]) => key);
  const seen = keys.flatMap((key) => partOf(evidence, key).values) as Scalar['seen'];
  return replacing(entry, keys, (part) => vertexLike(part, seen));
}
