// Collections that stand for trees: heaps, and forests of parents.
import { boundsOf, CELL_HEIGHT, roomAt, shifted, type Shape } from '../../drawing/shapes.ts';
import { drawForest, type Branch } from '../../drawing/tree.ts';
import { entriesIn, identity, isIndex, keyFor } from '../../engine/trace/contents.ts';
import type { Snapshot } from '../../engine/trace/trace.ts';
import { sketchEntries } from './entries.ts';
import { parentsIn } from './habits.ts';
import { isNarrow } from './lines.ts';
import { cellsOf, indexMarks, indexPointers, indexSpots, POINTER_ROOM } from './sequence.ts';
import type { Profile } from './survey.ts';
import { marksOn, nameOf, sheetOf, spell, spotIn, type Sketch, type Subject, type View } from './view.ts';

const LEVEL_HEIGHT = 56;
/** Above a root, for the variables that point at it. */
const ROOM_FOR_NAMES = 46;

function centered(shapes: Shape[], top: number): Shape[] {
  const bounds = boundsOf(shapes.filter(({ kind }) => kind === 'box'));
  return shifted(shapes, -(bounds.left + bounds.right) / 2, top);
}

/** The array, above the tree that it stands for. */
export function sketchHeap(view: View, subject: Subject, contents: Snapshot, profile: Profile): Sketch {
  const { root, exits, usage, fullest, items } = profile;
  const marks = indexMarks(view, subject.value);
  const pointers = indexPointers(view, subject, contents.values);
  // Cells past the last that is ever reached are spare room, not nodes.
  const reached = usage.visits.reduce((most, { key }) => (isIndex(key) ? Math.max(most, key + 1) : most), 0);
  const isRoomy =
    profile.forms[0] === 'binary tree' &&
    usage.methods.size === 0 &&
    usage.visits.length === usage.count &&
    reached > 2 &&
    reached <= fullest.contents.size / 2 + 1;
  const length = isRoomy ? reached : contents.size;
  const end = length - exits.filter((step) => step <= view.step).length;
  const mostLevels = (items.length > 0 ? 4 : 5) - (isNarrow(view) ? 1 : 0);
  const levels = Math.min(
    mostLevels,
    Math.ceil(Math.log2(Math.max(1, (isRoomy ? end : fullest.contents.size) - root) + 1)),
  );
  const shown = Math.min(end, contents.values.length, 2 ** levels - 1 + root);
  const branchAt = (index: number): Branch | undefined =>
    index >= shown
      ? undefined
      : {
          key: `slot ${index}`,
          text: spell(view, contents.values[index], 10),
          children: [1, 2].map((side) => branchAt(2 * index + side - root)),
          isBinary: true,
          isSlot: true,
          tone: marks.get(index),
          pointers: pointers.filter(({ key }) => key === index).map(({ name }) => name),
        };
  const tree = shown > root ? drawForest([branchAt(root)], view.width) : [];
  const floor = (levels - 1) * LEVEL_HEIGHT + 26;
  const rest: Shape[] =
    end > shown
      ? [
          {
            kind: 'label',
            key: 'more',
            role: 'note',
            text: `… ${end - shown} more below`,
            x: 0,
            y: floor + 4,
          },
        ]
      : [];
  const outside = pointers.filter(({ key }) => (key as number) >= shown && (key as number) < length);
  const used = isRoomy ? { ...contents, values: contents.values.slice(0, end) } : contents;
  const gone = new Set(Array.from({ length: length - end }, (_, at) => `cell ${end + at}`));
  const cells = cellsOf(view, subject, used, sheetOf(view, marks, outside)).map((shape): Shape =>
    shape.kind === 'box' && gone.has(shape.key) ? { ...shape, wash: 'settled' } : shape,
  );
  const top = boundsOf(cells).bottom + ROOM_FOR_NAMES;
  const below = [
    ...tree,
    ...rest,
    roomAt('bottom', 0, floor + (fullest.contents.size > 2 ** levels ? 4 : -14)),
  ];
  const shapes = [
    ...centered(cells, 0),
    roomAt('top', 0, -9),
    ...shifted(
      below,
      0,
      Math.max(top, CELL_HEIGHT + 5 + ROOM_FOR_NAMES + (exits.length > 0 ? POINTER_ROOM : 0)),
    ),
  ];
  return { shapes, spots: indexSpots(view, subject, shapes) };
}

/** The entries, then each key beneath its parent. Nothing if they make no forest just now. */
export function sketchForest(
  view: View,
  subject: Subject,
  contents: Snapshot,
  profile: Profile,
): Sketch | undefined {
  const parents = parentsIn(contents);
  if (!parents) return undefined;
  const marks = marksOn(view, subject.value);
  const pointers = view.pointers.into(subject.value, subject.owner);
  const plain =
    contents.kind === 'array'
      ? { shapes: cellsOf(view, subject, contents, sheetOf(view, indexMarks(view, subject.value))) }
      : sketchEntries(view, subject, contents);
  const spots = 'spots' in plain ? plain.spots : indexSpots(view, subject, plain.shapes);
  const branches = new Map<string, Branch>();
  for (const [key] of entriesIn(contents)) {
    const name = identity(key);
    const names = pointers
      .filter((each) => identity(keyFor(contents, each.key)) === name)
      .map((each) => each.name);
    branches.set(name, {
      key: `member ${name}`,
      text: spell(view, key, 8),
      children: [],
      tone: marks.get(name),
      pointers: names,
    });
    spots.set(`member ${name}`, spotIn(view, subject.value, nameOf(subject), key));
  }
  for (const [name, parent] of parents) if (parent) branches.get(parent)?.children.push(branches.get(name));

  const trees: Shape[] = [];
  let [x, y] = [0, 0];
  for (const [name, parent] of parents) {
    if (parent) continue;
    const tree = drawForest([branches.get(name)], view.width);
    const { left, right } = boundsOf(tree.filter(({ kind }) => kind === 'box'));
    if (x > 0 && x + right - left > view.width) [x, y] = [0, boundsOf(trees).bottom + 40];
    trees.push(...shifted(tree, x - left, y));
    x += right - left + 6;
  }
  const top = boundsOf(plain.shapes).bottom + ROOM_FOR_NAMES;
  const room = roomAt('deepest', 0, top + deepestOf(profile) * LEVEL_HEIGHT + 12);
  return { shapes: [...centered(plain.shapes, 0), ...centered(trees, top), room], spots };
}

function deepestOf({ versions }: Profile): number {
  const depths = versions.flatMap(({ contents }) => {
    const parents = parentsIn(contents) ?? new Map<string, undefined>();
    const depthOf = (name?: string): number => (name === undefined ? -1 : 1 + depthOf(parents.get(name)));
    return [...parents.keys()].map(depthOf);
  });
  return Math.min(4, Math.max(0, ...depths));
}
