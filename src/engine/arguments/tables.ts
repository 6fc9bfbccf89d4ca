import { filled, onlyIf } from '../inputs/options.ts';
import { isLinked, partsOf, type Shape } from '../inputs/shape.ts';
import { assemble, itemFor, type Context, type Made } from './context.ts';
import { linkedFormOf, listOf, makeLinked } from './nodes.ts';

type Columns = Map<string | number, unknown[]>;

const MOST_SEARCHED = 3;
/** Only a reason to try such an input as well. */
const MAY_REFER = /parent|depend|requir|prereq|after|manager|boss|reply/i;

const isNumeric = ({ kind }: Shape): boolean => kind === 'number' || kind === 'unknown' || kind === 'bigint';

/** The first column names the rows, and `keys` lead to earlier ones. */
function referring(entry: Shape, keys: (string | number)[], n: number, context: Context): Columns {
  const parts = new Map(partsOf(entry));
  const [[idKey, id]] = parts;
  const ids = filled(n, (row) => itemFor(id, row + 1, context));
  const earlier = filled(n, (): unknown[] => []);
  const isTree = keys.some((key) => parts.get(key)?.kind !== 'array');
  for (const [from, to] of context.families.edges(n, { tree: isTree, acyclic: true, connected: true }))
    earlier[to].push(ids[from]);
  const columns: Columns = new Map([[idKey, ids]]);
  for (const key of keys)
    columns.set(key, parts.get(key)?.kind === 'array' ? earlier : earlier.map(([parent = null]) => parent));
  return columns;
}

/** Tuples or records. Two numbers may make an interval; any other part is a column of its own. */
function makeTable(entry: Shape, n: number, context: Context): Made {
  const { families } = context;
  const parts = partsOf(entry);
  const numeric = parts.filter(([, part]) => isNumeric(part)).map(([key]) => key);
  const references = parts.slice(1).flatMap(([key]) => (MAY_REFER.test(String(key)) ? key : []));
  const intervals = (): Columns => {
    const pairs = families.intervals(n);
    return new Map([0, 1].map((end) => [numeric[end], pairs.map((pair) => pair[end])]));
  };
  const columns = families.oneOf<Columns>({
    ...onlyIf(references.length > 0, {
      'rows that refer to earlier ones': () => referring(entry, references, n, context),
    }),
    ...onlyIf(numeric.length > 1, { '': intervals }),
    'unrelated columns': () => new Map(),
  });
  for (const [key, part] of parts) {
    if (columns.has(key)) continue;
    const isSearched =
      columns.size < MOST_SEARCHED && (isNumeric(part) || part.kind === 'text' || part.kind === 'date');
    const ranks = isSearched ? families.numbers(n, { least: 1 }) : filled(n, (index) => index + 1);
    columns.set(
      key,
      ranks.map((rank) => itemFor(part, rank, context)),
    );
  }
  const value = filled(n, (row) => assemble(entry, context, (_, key) => columns.get(key)?.[row]));
  return { value, items: columns.get(parts[0][0]) ?? value };
}

/** An array of tuples, records or nodes, with n of them in all. */
export function makeRows(entry: Shape, n: number, context: Context): Made {
  if (!isLinked(entry)) return makeTable(entry, n, context);
  const form = linkedFormOf(entry);
  if (form !== 'list') {
    const made = makeLinked(entry, n, context);
    return { ...made, value: form === 'graph of nodes' ? made.nodes : [made.value] };
  }
  const count = context.families.oneOf({
    'many short lists': () => Math.ceil(n / 2),
    'two long lists': () => 2,
  });
  const value = filled(count, (list) =>
    listOf(
      entry,
      filled(n / count, (at) => at * count + list),
      context,
    ),
  );
  return { value, items: filled(n, (index) => index) };
}
