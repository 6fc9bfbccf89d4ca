import { drawArray, type ArrayOptions, type Region } from '../drawing/array.ts';
import { drawBuckets } from '../drawing/buckets.ts';
import { drawEntries } from '../drawing/entries.ts';
import { drawRing } from '../drawing/ring.ts';
import { drawStack } from '../drawing/stack.ts';
import { graphOf } from '../drawing/graph-data.ts';
import { drawGraph } from '../drawing/graph.ts';
import { drawGrid, type GridOptions, type GridRegion } from '../drawing/grid.ts';
import { drawHeap } from '../drawing/heap.ts';
import { drawList } from '../drawing/list.ts';
import { bucketEntries, entriesOf, itemsOf } from '../drawing/nodes.ts';
import { drawQueue } from '../drawing/queue.ts';
import { drawObjects } from '../drawing/objects.ts';
import { pairKey, TONES, type Shape, type Sheet, type Tone } from '../drawing/shapes.ts';
import { branchesOf, drawForest } from '../drawing/tree.ts';
import type { Variables } from '../engine/runtime/frame.ts';
import { PANEL_KINDS, type PanelKind } from './panel-kinds.ts';
import type { PanelSpec } from './spec.ts';

export const OUT_OF_SCOPE = Symbol('out of scope');

/** Evaluates an expression, or gives `OUT_OF_SCOPE` where it cannot be yet. */
export type Read = (expression: string, extra?: Variables) => unknown;

export function kindOf(panel: PanelSpec): PanelKind {
  return PANEL_KINDS.find((kind) => kind in panel) as PanelKind;
}

/** A panel is named by its title, or else by its expression. */
export function titleOf(panel: PanelSpec): string {
  const source = panel[kindOf(panel)];
  return (
    panel.title ??
    (typeof source === 'string' && kindOf(panel) !== 'calls' ? source.replace(/^this\.#?/, '') : '')
  );
}

function named(names: string[] | Record<string, string> = []): [string, string][] {
  return Array.isArray(names) ? names.map((name) => [name, name]) : Object.entries(names);
}

function marksOf(kind: PanelKind, given: [Tone, unknown][]): Map<unknown, Tone> {
  const marks = new Map<unknown, Tone>();
  for (const [tone, value] of given) {
    const isOneCell = kind === 'grid' && Array.isArray(value) && typeof value[0] === 'number';
    const isMany = typeof value === 'object' && value !== null && Symbol.iterator in value && !isOneCell;
    for (const target of value instanceof Map ? value.keys() : isMany ? itemsOf(value) : [value]) {
      marks.set(
        Array.isArray(target) && (kind === 'grid' || kind === 'graph')
          ? pairKey(target[0], target[1])
          : target,
        tone,
      );
    }
  }
  return marks;
}

export interface PanelContext extends Pick<Sheet, 'width' | 'idOf'> {
  read: Read;
  /** For pointers and regions, which vanish once their function has returned. */
  readLive: Read;
  momentMarks: [Tone, unknown][];
}

export function drawPanel(panel: PanelSpec, value: unknown, context: PanelContext): Shape[] {
  const { read, readLive, width, idOf } = context;
  const kind = kindOf(panel);
  const option = <T>(expression: string | undefined, reader = read, extra?: Variables): T | undefined => {
    const result = expression === undefined ? undefined : reader(expression, extra);
    return result === OUT_OF_SCOPE ? undefined : (result as T);
  };
  const standing = [...TONES]
    .reverse()
    .flatMap((tone): [Tone, unknown][] => (panel[tone] ? [[tone, option(panel[tone])]] : []));
  const sheet: Sheet = {
    width,
    idOf,
    marks: marksOf(kind, [...standing, ...context.momentMarks]),
    pointers: named(panel.pointers).map(([name, expression]) => ({
      name,
      target: option(expression, readLive),
    })),
  };
  const inScope = (names: PanelSpec['values']): [string, unknown][] =>
    named(names).map(([name, expression]): [string, unknown] => [name, read(expression)]);
  const regionsOf = <R>(): R[] | undefined =>
    typeof panel.regions === 'string'
      ? option<R[]>(panel.regions)
      : panel.regions?.map(
          (region) =>
            ({
              ...region,
              from: option(region.from, readLive) ?? NaN,
              to: option(region.to, readLive) ?? NaN,
            }) as R,
        );
  const arrayOptions = (): ArrayOptions => ({
    bars: kind === 'bars',
    regions: regionsOf<Region>(),
    labels: panel.labels === false ? false : option(panel.labels),
    arrows: option(panel.arrows, readLive),
    water: option(panel.water),
  });
  const perNode = (expression: string | undefined, name: string): ((node: unknown) => unknown) | undefined =>
    expression === undefined ? undefined : (node) => option(expression, read, { [name]: node });

  switch (kind) {
    case 'array':
    case 'bars':
      return drawArray(itemsOf(value), sheet, arrayOptions());
    case 'queue':
      return drawQueue(itemsOf(value), sheet);
    case 'stack':
      return drawStack(itemsOf(value), sheet);
    case 'ring':
      return drawRing(itemsOf(value), sheet);
    case 'grid': {
      const options: GridOptions = {
        rowLabels: option(panel.rowLabels),
        columnLabels: option(panel.columnLabels),
        regions: panel.regions ? (regionsOf<GridRegion>() ?? []) : undefined,
        arrows: option(panel.arrows, readLive),
      };
      return drawGrid(itemsOf(value).map(itemsOf), sheet, options);
    }
    case 'list':
      return drawList(Array.isArray(value) ? value : [value], sheet, panel.fixed);
    case 'tree': {
      const seen = new Set<object>();
      const options = { text: perNode(panel.text, 'each'), note: perNode(panel.note, 'each') };
      const roots = [
        ...(Array.isArray(value) ? value : [value]),
        ...sheet.pointers.map(({ target }) => target),
      ];
      return drawForest(
        roots.map((root) => branchesOf(root, sheet, seen, options)),
        width,
      );
    }
    case 'heap':
      return drawHeap(itemsOf(value), sheet, panel.firstIndex, arrayOptions());
    case 'graph':
      return drawGraph(graphOf(value), sheet, { ...panel, note: perNode(panel.note, 'each') });
    case 'buckets':
      return drawBuckets(itemsOf(value).map(bucketEntries), sheet);
    case 'map':
      return drawEntries(entriesOf(value), sheet);
    case 'set':
      return drawEntries(
        itemsOf(value).map((member) => [member]),
        sheet,
      );
    case 'values':
      return drawEntries(
        inScope(panel.values).map(([name, each]) => [
          name,
          each === OUT_OF_SCOPE || each === undefined ? '–' : each,
        ]),
        sheet,
      );
    case 'objects':
      return drawObjects(
        inScope(panel.objects).filter(([, each]) => each !== OUT_OF_SCOPE),
        sheet,
      );
    case 'calls':
      return value as Shape[];
  }
}
