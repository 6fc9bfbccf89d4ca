import { TONES, WIDE } from '../drawing/shapes.ts';
import { checkInput } from './input.ts';
import { titleOf } from './panel.ts';
import { play, type Figure, type FigureFrame } from './play.ts';
import { shotsOf } from './shot.ts';

/** Plays a figure on its own input, and throws if the author got something wrong. */
export function verifyFigure(figure: Figure): FigureFrame[] {
  checkInput(figure, figure.input);
  const titles = figure.show.map(titleOf);
  for (const shot of shotsOf(figure)) {
    const targets = TONES.flatMap((tone) => (typeof shot[tone] === 'object' ? Object.keys(shot[tone]) : []));
    const unknown = targets.find((title) => !titles.includes(title));
    if (unknown !== undefined)
      throw new Error(`A mark names the panel "${unknown}", but the panels are: ${titles.join(', ')}.`);
  }
  const worked = new Set<string>();
  const failed = new Map<string, unknown>();
  const frames = play(figure, {
    width: WIDE,
    onRead: (expression, error) => void (error ? failed.set(expression, error) : worked.add(expression)),
  });
  for (const [expression, error] of failed) {
    if (!worked.has(expression)) throw new Error(`"${expression}" works in no frame: ${String(error)}`);
  }
  const garbled = frames.find(({ caption }) => /\bNaN\b|\[object /.test(caption));
  if (garbled) throw new Error(`A caption came out wrong: ${garbled.caption}`);
  return frames;
}
