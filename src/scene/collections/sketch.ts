import { boundsOf, roomAt, type Shape } from '../../drawing/shapes.ts';
import { remembered } from '../../engine/collections.ts';
import { contentsOf, refOf } from '../../engine/trace/contents.ts';
import type { Snapshot } from '../../engine/trace/trace.ts';
import { sketchEntries } from './entries.ts';
import { sketchGraph } from './graph.ts';
import { hasLookalikes } from './lookalikes.ts';
import { sketchRows } from './rows.ts';
import { sketchSequence, sketchText } from './sequence.ts';
import type { Form, Profile } from './survey.ts';
import { sketchTable } from './table.ts';
import { sketchForest, sketchHeap } from './trees.ts';
import type { Sketch, Subject, View } from './view.ts';

function sketchAs(
  view: View,
  subject: Subject,
  contents: Snapshot,
  profile: Profile,
  form: Form,
): Sketch | undefined {
  switch (form) {
    case 'graph':
      return sketchGraph(view, subject, contents, profile);
    case 'table':
      return sketchTable(view, subject, contents, profile);
    case 'rows':
    case 'buckets':
      return sketchRows(view, subject, contents, profile, form === 'buckets');
    case 'heap':
    case 'binary tree':
      return sketchHeap(view, subject, contents, profile);
    case 'forest':
      return sketchForest(view, subject, contents, profile);
    case 'map':
    case 'set':
      return sketchEntries(view, subject, contents);
    default:
      return sketchSequence(view, subject, contents, profile, form);
  }
}

/** These keep their own room. */
const STEADY_FORMS: Form[] = ['graph', 'ring'];
const rooms = new WeakMap<Profile, Map<string, Shape[]>>();

/** The room that the collection takes at its fullest, so that it grows without pushing other pictures around. */
function roomFor(view: View, subject: Subject, profile: Profile, form: Form): Shape[] {
  const known = remembered(rooms, profile, () => new Map<string, Shape[]>());
  return remembered(known, `${form} ${view.width}`, () => {
    const { contents, step } = profile.fullest;
    const then = { ...view, step, previous: step, accesses: [], holders: new Map(), drawnAt: new Map() };
    const { shapes = [] } = sketchAs(then, subject, contents, profile, form) ?? {};
    const { left, top, right, bottom } = boundsOf(
      shapes.filter((shape) => shape.kind === 'box' || shape.key.startsWith('room')),
    );
    return [roomAt('fullest start', left + 6, top + 13), roomAt('fullest end', right - 6, bottom - 13)];
  });
}

/** A long run is only sampled, so a version may not fit the form. That one is drawn plainly. */
export function sketch(given: View, subject: Subject, form: Form): Sketch & { form: Form } {
  const contents = contentsOf(given.trace, subject.value, given.step);
  const profile = contents && given.survey.profileOf(refOf(subject.value));
  if (!contents || !profile) return { ...sketchText(given, subject), form };
  const view = { ...given, isQuoted: profile.isQuoted || hasLookalikes([contents]) };
  const drawn = sketchAs(view, subject, contents, profile, form);
  if (!drawn) return sketch(view, subject, contents.kind === 'array' ? 'array' : 'map');
  const grows = !STEADY_FORMS.includes(form) && profile.versions.length > 1;
  if (!grows) return { ...drawn, form };
  const room = roomFor(view, subject, profile, form);
  const { left, right } = boundsOf(room);
  const isFramed = drawn.shapes.some(({ kind }) => kind === 'line');
  const shapes = drawn.shapes.map((shape) =>
    shape.kind === 'label' && shape.key === 'empty' && !isFramed
      ? { ...shape, x: (left + right) / 2, anchor: undefined }
      : shape,
  );
  return { ...drawn, shapes: [...shapes, ...room], form };
}
