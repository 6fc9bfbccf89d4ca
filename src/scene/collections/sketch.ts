import type { Snapshot } from '../../engine/trace/trace.ts';
import { contentsOf, refOf } from '../contents.ts';
import { sketchEntries } from './entries.ts';
import { sketchGraph } from './graph.ts';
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

/** A long run is only sampled, so a version may not fit the form. That one is drawn plainly. */
export function sketch(view: View, subject: Subject, form: Form): Sketch & { form: Form } {
  const contents = contentsOf(view.trace, subject.value, view.step);
  const profile = contents && view.survey.profileOf(refOf(subject.value));
  if (!contents || !profile) return { ...sketchText(view, subject), form };
  const drawn = sketchAs(view, subject, contents, profile, form);
  return drawn ? { ...drawn, form } : sketch(view, subject, contents.kind === 'array' ? 'array' : 'map');
}
