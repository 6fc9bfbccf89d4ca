import {
  birthOf,
  entriesIn,
  hasParts,
  identity,
  isSameStored,
  refOf,
  stateAt,
  type Entry,
} from '../../engine/trace/contents.ts';
import type { Snapshot, Stored, Trace } from '../../engine/trace/trace.ts';
import { preview } from '../../engine/values/preview.ts';
import type { Labels } from '../../scene/labels.ts';
import type { Spot, Stop } from '../stop.ts';
import { hasChangedInside, lookUpIn } from './changes.ts';

const PAGE = 50;
const ROOM = 48;
const NAME = /^#?[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

/** A variable, a part of a value, a page of parts, or a note, which has no label. */
export interface Row {
  /** The way to it by names, which is the same at every step. */
  path: string;
  depth: number;
  label: string;
  text: string;
  spot?: Spot;
  isChanged?: boolean;
  /** Absent if it has no parts. */
  isOpen?: boolean;
}

export interface Group {
  /** Absent from the frame's own. */
  title?: string;
  rows: Row[];
}

export interface VariablesRequest {
  trace: Trace;
  labels: Labels;
  stop: Stop;
  call: number;
  /** The paths of the rows that are expanded. */
  open: ReadonlySet<string>;
}

/** An object whose parts are being listed. */
interface Holder {
  id: number;
  state: Snapshot;
  /** How code reaches it. A scope has no name. */
  name: string;
  path: string;
  depth: number;
  outer?: Holder;
}

function namesOf({ state, name }: Holder, key: Stored, spelled: string): { label: string; name: string } {
  if (state.kind === 'variables') return { label: String(key), name: String(key) };
  if (state.kind === 'map') return { label: spelled, name: `${name}.get(${spelled})` };
  if (state.kind === 'set') return { label: 'item', name: `${spelled} in ${name}` };
  if (typeof key === 'string' && NAME.test(key)) return { label: key, name: `${name}.${key}` };
  return { label: state.kind === 'array' ? `[${spelled}]` : spelled, name: `${name}[${spelled}]` };
}

/** Tells whether an entry of an object is new or different since the stop before. */
function changeFinder({ trace, stop }: VariablesRequest, { id, state }: Holder): (entry: Entry) => boolean {
  if (stop.previous < 0) return () => false;
  const old = stateAt(trace, id, stop.previous);
  // All that a new object holds is new, which its own row says.
  if (!old && state.kind !== 'variables') return () => false;
  const inOld = lookUpIn(old);
  return ([key, value]) => {
    const before = inOld(key);
    return !before || !isSameStored(before.value, value) || hasChangedInside(trace, value, stop);
  };
}

function rowsOfEntry(
  request: VariablesRequest,
  holder: Holder,
  [key, value]: Entry,
  isChanged: boolean,
): Row[] {
  const { trace, labels, stop, open } = request;
  const { label, name } = namesOf(holder, key, labels.inSentence(key, stop.step));
  const { depth } = holder;
  const path = `${holder.path}/${identity(key)}`;
  const text = labels.inSentence(value, stop.step, ROOM);
  const row: Row = { path, depth, label, text, spot: { object: holder.id, key, name }, isChanged };
  const isOpen = open.has(path);
  if (typeof value === 'string' && value.length > ROOM) {
    const whole = { path: `${path}/text`, depth: depth + 1, label: '', text: preview(value, Infinity) };
    return [{ ...row, isOpen }, ...(isOpen ? [whole] : [])];
  }
  const id = refOf(value);
  for (let each: Holder | undefined = holder; each; each = each.outer)
    if (each.id === id) return [{ ...row, text: `↩ back to ${each.name}` }];
  const state = stateAt(trace, id, stop.step);
  if (!state || !hasParts(state) || state.size === 0) return [row];
  const inner = { id, state, name, path, depth: depth + 1, outer: holder };
  return [{ ...row, isOpen }, ...(isOpen ? rowsInside(request, inner) : [])];
}

function rowsInside(request: VariablesRequest, holder: Holder): Row[] {
  const { state, path, depth } = holder;
  const isChanged = changeFinder(request, holder);
  const entries = entriesIn(state);
  const rowsOf = (some: Entry[], within: Holder): Row[] =>
    some.flatMap((entry) => rowsOfEntry(request, within, entry, isChanged(entry)));
  if (state.kind === 'variables') {
    const isData = ([, value]: Entry): boolean => birthOf(request.trace, refOf(value))?.kind !== 'function';
    return rowsOf(entries.filter(isData), holder);
  }
  const rows = entries.length <= PAGE ? rowsOf(entries, holder) : [];
  for (let start = 0; entries.length > PAGE && start < entries.length; start += PAGE) {
    const page = entries.slice(start, start + PAGE);
    const pagePath = `${path}/page ${start}`;
    const isOpen = request.open.has(pagePath);
    const label = `${start} to ${start + page.length - 1}`;
    rows.push({ path: pagePath, depth, label, text: '', isOpen, isChanged: page.some(isChanged) });
    if (isOpen) rows.push(...rowsOf(page, { ...holder, depth: depth + 1 }));
  }
  const missing = state.size - entries.length;
  const text = `… and ${missing.toLocaleString('en-US')} more, not recorded`;
  return missing > 0 ? [...rows, { path: `${path}/more`, depth, label: '', text }] : rows;
}

/** A frame's own variables, then those that it closes over. Functions are left out. */
export function variablesOf(request: VariablesRequest): Group[] {
  const { trace, stop, call } = request;
  const { scopes, file } = trace.calls[call];
  return scopes.flatMap(({ name, object: id }, at) => {
    const state = stateAt(trace, id, stop.step);
    const path = `${file} ${scopes.length - at} ${name}`;
    const rows = state ? rowsInside(request, { id, state, name: '', path, depth: 0 }) : [];
    const title = at === 0 ? undefined : name === '' ? `Top level of ${file}` : `From the enclosing ${name}`;
    return rows.length > 0 ? [{ title, rows }] : [];
  });
}
