import { TONES } from '../drawing/shapes.ts';
import { blanksOf } from './caption.ts';
import { PANEL_KINDS } from './panel-kinds.ts';
import { shotsOf } from './shot.ts';
import { PANEL_EXPRESSIONS, type FigureSpec, type PanelSpec } from './spec.ts';

/** A setting that is one expression, several, or a table of them. */
function listed(given: string | string[] | Record<string, string> | false | undefined): string[] {
  return typeof given === 'string' ? [given] : Object.values(given || {});
}

/** Every wording that a frame's caption can take. */
export function wordingsOf(spec: FigureSpec): { say: string; when?: string }[] {
  return shotsOf(spec)
    .flatMap(({ say = [] }) => say)
    .map((each) => (typeof each === 'string' ? { say: each } : each));
}

function expressionsOfPanel(panel: PanelSpec): string[] {
  // A panel of calls lists functions by name, and its text is a caption.
  if (panel.calls) return [...blanksOf(panel.text ?? ''), ...listed(panel.note)];
  const keys = [...PANEL_KINDS, ...TONES, ...PANEL_EXPRESSIONS, 'pointers', 'labels'] as const;
  const regions = Array.isArray(panel.regions)
    ? panel.regions.flatMap(({ from, to }) => [from, to])
    : listed(panel.regions);
  return [...keys.flatMap((key) => listed(panel[key])), ...regions];
}

/** Every expression that is evaluated while a figure plays. */
export function expressionsOf(spec: FigureSpec): string[] {
  return [
    ...Object.values(spec.require),
    ...spec.show.flatMap(expressionsOfPanel),
    ...shotsOf(spec).flatMap((shot) => [shot.when, ...TONES.map((tone) => shot[tone])].flatMap(listed)),
    ...wordingsOf(spec).flatMap(({ say, when }) => [...blanksOf(say), ...listed(when)]),
  ];
}
