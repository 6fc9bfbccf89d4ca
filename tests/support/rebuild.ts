import { entriesIn, refOf, stateAt } from '../../src/engine/trace/contents.ts';

/** A recorded value as an ordinary one, as it was after a step. It must hold no cycle. */
export function rebuild(trace, stored, step) {
  if (refOf(stored) < 0) return stored;
  const state = stateAt(trace, stored.ref, step);
  const entries = entriesIn(state).map((entry) => entry.map((part) => rebuild(trace, part, step)));
  if (state.kind === 'map') return new Map(entries);
  if (state.keys) return Object.fromEntries(entries);
  const items = entries.map(([, item]) => item);
  if (state.kind === 'set') return new Set(items);
  return state.kind === 'array' ? items : Symbol(state.name);
}
