import { drawEntries, entryKey, MOST_CHIPS } from '../../drawing/entries.ts';
import { roomAt, type Tone } from '../../drawing/shapes.ts';
import { entriesIn, identity, refOf } from '../../engine/trace/contents.ts';
import type { Snapshot } from '../../engine/trace/trace.ts';
import type { Spot } from '../../stepping/stop.ts';
import { isNarrow } from './lines.ts';
import {
  focusAmong,
  marksOn,
  nameOf,
  sheetOf,
  spotIn,
  windowStart,
  type Sketch,
  type Subject,
  type View,
} from './view.ts';

/** A map, a set or a dictionary. A large one shows the entries around the one in use. */
export function sketchEntries(view: View, subject: Subject, contents: Snapshot): Sketch {
  const entries = entriesIn(contents);
  const marks = marksOn(view, subject.value);
  const room = Math.min(MOST_CHIPS, isNarrow(view) ? 18 : 30);
  const focus = focusAmong(
    view,
    refOf(subject.value),
    entries.map(([key]) => key),
    marks,
  );
  const start = windowStart(entries.length, room, focus);
  const shown = entries.slice(start, start + room);
  const tones = new Map<unknown, Tone>();
  const spots = new Map<string, Spot>();
  const sheet = sheetOf(view, tones);
  for (const [key] of shown) {
    const tone = marks.get(identity(key));
    if (tone) tones.set(key, tone);
    const spot = spotIn(view, subject.value, nameOf(subject), key);
    spots.set(`${contents.kind === 'set' ? 'member' : 'value'} ${entryKey(key, sheet)}`, spot);
  }
  const isSet = contents.kind === 'set';
  const shapes = drawEntries(isSet ? shown.map(([key]) => [key]) : shown, sheet, contents.size);
  return { shapes: [...shapes, roomAt('top', 0, 7), roomAt('bottom', 0, isSet ? 27 : 52)], spots };
}
