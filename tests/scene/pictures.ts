import { WIDE } from '../../src/drawing/shapes.ts';
import { kindAt, statementAt } from '../../src/engine/trace/replay.ts';
import { Scene } from '../../src/scene/scene.ts';
import { trace } from '../support/engine.ts';

/** A program's run, with ways to ask for its pictures. */
export async function sceneOf(code) {
  const recorded = await trace(code);
  const scene = new Scene(recorded);
  const steps = [...recorded.steps.kind.keys()];
  const at = (step, { choices = {}, width = WIDE, call = recorded.steps.call[step] } = {}) =>
    scene.picturesAt({ stop: { step, previous: step - 1, parts: [step] }, call, width, choices });
  const stepsOn = (line) =>
    steps.filter(
      (step) =>
        ['line', 'return'].includes(kindAt(recorded, step)) && statementAt(recorded, step).line === line,
    );
  const marked = stepsOn(code.split('\n').findIndex((line) => line.includes('// MARK')) + 1);
  return { recorded, steps, at, stepsOn, marked };
}

/** The pictures after the line that ends in `// MARK` has run for the last time, or else at the end. */
export async function picturesOf(code, options?) {
  const { at, marked, steps } = await sceneOf(code);
  return at(marked.at(-1) ?? steps.at(-1), options);
}

export const named = (pictures, name) => pictures.find(({ title }) => title.split(' = ').includes(name));
export const boxesIn = ({ shapes }) => shapes.filter(({ kind }) => kind === 'box');
export const textsIn = (picture) => boxesIn(picture).map(({ text }) => text);
export const labelsIn = ({ shapes }) => shapes.filter(({ kind, text }) => kind === 'label' && text);
export const tonedIn = (picture) =>
  boxesIn(picture).flatMap(({ text, tone }) => (tone ? [`${text} ${tone}`] : []));

const gapTo = (box, { x, y }) =>
  Math.hypot(
    Math.max(0, Math.abs(x - box.x) - box.width / 2),
    Math.max(0, Math.abs(y - box.y) - box.height / 2),
  );
export const nearestBox = (picture, point) =>
  boxesIn(picture).reduce((best, box) => (gapTo(box, point) < gapTo(best, point) ? box : best));

/** Each pointer's name with the text of the box that the eye would take it to mean. */
export function pointersIn(picture) {
  const pointers = labelsIn(picture).filter(
    ({ role, key }) => role === 'pointer' && key.startsWith('pointer'),
  );
  return Object.fromEntries(pointers.map((label) => [label.text, nearestBox(picture, label).text]));
}

/** Each line by the boxes at its two ends. */
export function linesIn(picture) {
  return picture.shapes
    .filter(({ role }) => role === 'edge' || role === 'arrow')
    .map(({ points, role, tone }) => ({
      from: nearestBox(picture, points[0]),
      to: nearestBox(picture, points.at(-1)),
      isArrow: role === 'arrow',
      tone,
    }));
}

export const edgesIn = (picture) =>
  linesIn(picture)
    .flatMap(({ from, to, isArrow }) => [
      `${from.text}>${to.text}`,
      ...(isArrow ? [] : [`${to.text}>${from.text}`]),
    ])
    .sort();
