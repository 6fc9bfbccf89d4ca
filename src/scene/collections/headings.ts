import { remembered } from '../../engine/collections.ts';
import { contentsOf, isSameStored, refOf } from '../../engine/trace/contents.ts';
import type { Indexer } from '../../engine/trace/script.ts';
import type { Stored } from '../../engine/trace/trace.ts';
import { RecordedFrame } from '../frame.ts';
import { meaningOf } from '../meanings.ts';
import { walkOf } from '../parameters.ts';
import type { Site } from '../touches.ts';
import type { Profile } from './survey.ts';
import type { View } from './view.ts';

/** A text or an array whose items go with the rows or the columns of a table. */
export interface Heading {
  name: string;
  items: Stored[];
  /** Line `shift` goes with the first item. */
  shift: number;
}

export interface Headings {
  rows?: Heading;
  columns?: Heading;
}

const cache = new WeakMap<Profile, Headings>();

/** A sequence that the same variable indexes as the table is filled, and that is as long as that side of it. */
function headingFor(
  { trace, touches }: View,
  table: Stored,
  writer: Site,
  indexer: Indexer | undefined,
  count: number,
): Heading | undefined {
  if (!indexer) return undefined;
  const frame = new RecordedFrame(trace, trace.steps.call[writer.step], writer.step);
  const meaningAt = ({ step }: Site): number =>
    meaningOf(trace.scripts[frame.call.file], trace.steps.statement[step], indexer.variable);
  const walk = walkOf(trace, touches, frame);
  const sources = touches
    .sitesIn(frame.call)
    .filter(
      (site) =>
        site.isKeyed && site.indexer?.variable === indexer.variable && meaningAt(site) === meaningAt(writer),
    )
    .map(({ targetText, indexer: own }) => ({
      name: targetText,
      source: frame.resolve(targetText),
      offset: own?.offset ?? 0,
    }));
  if (
    walk &&
    frame.call.parameters.at(-1) === indexer.variable &&
    frame.resolve(indexer.variable) === walk.index
  )
    sources.push({ name: walk.text, source: walk.target, offset: 0 });
  for (const { name, source, offset } of sources) {
    const contents = contentsOf(trace, source);
    const isSteady =
      contents?.kind === 'array' && (trace.objects[refOf(source)].from.at(-1) ?? 0) < writer.step;
    const items =
      typeof source === 'string'
        ? source.split('')
        : isSteady && !isSameStored(source, table)
          ? contents.values
          : [];
    const shift = indexer.offset - offset;
    const isGrid =
      contentsOf(trace, items[0])?.kind === 'array' && (contentsOf(trace, items[0])?.size ?? 0) > 2;
    if (
      items.length > 0 &&
      !isGrid &&
      (shift === 0 || shift === 1) &&
      [shift, 1].includes(count - items.length)
    )
      return { name, items, shift };
  }
  return undefined;
}

export function headingsOf(view: View, table: Stored, profile: Profile): Headings {
  if (cache.has(profile)) return cache.get(profile) as Headings;
  const counts = new Map<Site, number[]>();
  for (const { id } of profile.items)
    for (const site of view.touches.usageOf(id).sites)
      if (site.kind === 'write' && site.indexer && site.outer?.indexer)
        remembered(counts, site, () => []).push(id);
  const width = Math.max(0, ...profile.items.map(({ contents }) => contents.size));
  const headings: Headings = {};
  for (const [writer] of [...counts].sort(([, a], [, b]) => b.length - a.length)) {
    const frame = new RecordedFrame(view.trace, view.trace.steps.call[writer.step], writer.step);
    // A function that fills several tables has other texts for each, so take a step at which it filled this one.
    const step = isSameStored(frame.resolve(writer.outer?.text ?? ''), table)
      ? writer.step
      : view.touches.usageOf(counts.get(writer)?.[0] ?? 0).visits.find(({ site }) => site === writer)?.step;
    if (step === undefined) continue;
    headings.rows ??= headingFor(
      view,
      table,
      { ...writer, step },
      writer.outer?.indexer,
      profile.fullest.contents.size,
    );
    headings.columns ??= headingFor(view, table, { ...writer, step }, writer.indexer, width);
  }
  cache.set(profile, headings);
  return headings;
}
