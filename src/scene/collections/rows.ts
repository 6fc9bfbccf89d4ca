import { drawRows, type ListRow } from '../../drawing/rows.ts';
import type { TableCell } from '../../drawing/table.ts';
import {
  contentsOf,
  entriesIn,
  hasChanged,
  identity,
  isList,
  isNothing,
  refOf,
} from '../../engine/trace/contents.ts';
import type { Snapshot, Stored } from '../../engine/trace/trace.ts';
import { isObject } from '../../engine/values/fields.ts';
import type { Spot } from '../../stepping/stop.ts';
import { hiddenLines, isNarrow, linesOf, longestPointer, type Line } from './lines.ts';
import type { Profile } from './survey.ts';
import { focusAmong, spell, spotIn, windowStart, type Sketch, type Subject, type View } from './view.ts';

const LONGEST_CHAIN = 8;

type Items = { cells: (TableCell & { spot: Spot })[]; note?: string };

function itemsOf(view: View, line: Line): Items {
  const { contents, marks, value } = line;
  if (!contents) return { cells: [], note: spell(view, value) };
  const entries = entriesIn(contents);
  const room = isNarrow(view) ? 6 : isObject(entries[0]?.[1]) ? 6 : 12;
  const start = windowStart(
    entries.length,
    room,
    focusAmong(
      view,
      refOf(value),
      entries.map(([key]) => key),
      marks,
    ),
  );
  const cells = entries.slice(start, start + room).map(([key, item]) => ({
    key: `cell ${line.key} ${identity(key)}`,
    text: (isList(contents) ? '' : `${spell(view, key, 8)}: `) + spell(view, item, 12),
    tone: line.tone === 'changed' ? line.tone : marks.get(identity(key)),
    spot: spotIn(view, value, line.spot.name, key),
  }));
  const hidden = contents.size - cells.length;
  return {
    cells,
    note:
      hidden > 0
        ? `… ${hidden} more${start > 0 ? `, ${start} of them before` : ''}`
        : contents.size === 0
          ? 'empty'
          : undefined,
  };
}

/** The nodes that hang from a slot, in order. One that is met again ends the chain. */
export function chainAt(
  { trace, step }: Pick<View, 'trace' | 'step'>,
  first: Stored,
): { nodes: Stored[]; rest: Stored } {
  const nodes: Stored[] = [];
  let node = first;
  while (isObject(node) && nodes.length < LONGEST_CHAIN && !nodes.map(refOf).includes(node.ref)) {
    nodes.push(node);
    node = contentsOf(trace, node, step)?.values.find(isObject);
  }
  return { nodes, rest: node };
}

function chainOf(view: View, line: Line): Items {
  const { trace, step, previous, accesses, holders } = view;
  const { nodes, rest } = chainAt(view, line.value);
  const cells = nodes.map((node, at) => {
    const id = refOf(node);
    const fields =
      contentsOf(trace, node, step)?.values.filter((value) => !isObject(value) && !isNothing(value)) ?? [];
    const own = accesses.filter(({ target }) => refOf(target) === id);
    const isChanged = hasChanged(trace, id, previous, step) || (at === 0 && line.tone === 'changed');
    const isRead = own.length > 0;
    return {
      key: `node ${line.key} ${id}`,
      text: fields.map((field) => spell(view, field, 8)).join(': '),
      tone: isChanged ? ('changed' as const) : isRead ? ('look' as const) : undefined,
      pointers: holders.get(id),
      spot: { object: id, name: spell(view, node) },
    };
  });
  const isLoop = nodes.map(refOf).includes(refOf(rest));
  return { cells, note: isLoop ? `back to ${spell(view, rest)}` : isObject(rest) ? '… more' : undefined };
}

/** Each key with its list beside it, or each slot with its chain of nodes. */
export function sketchRows(
  view: View,
  subject: Subject,
  contents: Snapshot,
  profile: Profile,
  isChained: boolean,
): Sketch {
  const lines = linesOf(view, subject, contents, profile);
  const spots = new Map<string, Spot>();
  const rows = lines.map((line): ListRow => {
    const { cells, note } = isChained ? chainOf(view, line) : itemsOf(view, line);
    spots.set(`row ${line.key}`, line.spot);
    for (const { key, spot } of cells) spots.set(key, spot);
    const own = view.holders.get(refOf(line.value)) ?? [];
    const pointers = isChained ? line.pointers.filter((name) => !own.includes(name)) : line.pointers;
    return { ...line, pointers, cells, note: [note, line.note].filter(Boolean).join(', ') };
  });
  const shapes = drawRows(rows, {
    isChained,
    longestPointer: longestPointer(profile),
    note: hiddenLines(lines, contents).join(),
  });
  return { shapes, spots };
}
