import { WIDE } from '../../src/drawing/shapes.ts';
import { contentsOf, entriesIn, isCollection, refOf, stateAt } from '../../src/engine/trace/contents.ts';
import { accessesAt, stackAt, statementAt } from '../../src/engine/trace/replay.ts';
import { CallTrees } from '../../src/scene/call-tree.ts';
import { Labels } from '../../src/scene/labels.ts';
import { Linked } from '../../src/scene/nodes/linked.ts';
import { trace } from '../support/engine.ts';

/** Runs a program, and draws its objects at any step with every variable of every frame as a root. */
export async function observe(code) {
  const recorded = await trace(code);
  const labels = new Labels(recorded);
  const linked = new Linked(recorded, labels);
  const callTrees = new CallTrees(recorded, labels);
  const last = recorded.steps.kind.length - 1;
  const line = code.split('\n').findIndex((text) => text.endsWith('// MARK')) + 1;
  const marked = [...recorded.steps.kind.keys()].filter((step) => statementAt(recorded, step)?.line === line);

  function picturesAt(step = last, { form = undefined, width = WIDE } = {}) {
    const stack = stackAt(recorded, step);
    const roots = [...new Set([stack[0], ...stack.slice(-20)])]
      .flatMap((call) => entriesIn(stateAt(recorded, recorded.calls[call].scopes[0].object, step)))
      .flatMap(([name, value]) => {
        const [id, contents] = [refOf(value), contentsOf(recorded, value, step)];
        if (!contents) return [];
        if (linked.isNode(id) || !isCollection(contents)) return [{ name, id, isPointer: true }];
        const items = contents.values.flatMap((item) => {
          const inner = contentsOf(recorded, item, step);
          return inner?.kind === 'array' ? inner.values : [item];
        });
        const nodes = items.map(refOf).filter((item) => item >= 0 && linked.isNode(item));
        return nodes.map((node) => ({ name, id: node, isPointer: false }));
      });
    const choices = { 'nodes 0': { form } };
    return linked.picturesOf(roots, {
      step,
      previous: step - 1,
      accesses: accessesAt(recorded, step),
      width,
      choices,
    });
  }
  return { trace: recorded, labels, linked, callTrees, last, marked, picturesAt };
}

export const boxesOf = ({ shapes }) => shapes.filter(({ kind }) => kind === 'box');

export const textsOf = ({ shapes }, role) =>
  shapes
    .filter((shape) => shape.kind === 'label' && shape.role === role && shape.text)
    .map(({ text }) => text);

/** The lines of a picture, read from its geometry alone: each joins the two boxes that its ends touch. */
export function linesOf(picture) {
  const boxes = boxesOf(picture);
  const gapTo = (point, { x, y, width, height }) =>
    Math.hypot(
      Math.max(0, Math.abs(point.x - x) - width / 2),
      Math.max(0, Math.abs(point.y - y) - height / 2),
    ) +
    Math.hypot(point.x - x, point.y - y) / 100;
  const boxAt = (point) => {
    const box = boxes.reduce((best, each) => (gapTo(point, each) < gapTo(point, best) ? each : best));
    return gapTo(point, box) < 8 ? box : undefined;
  };
  return picture.shapes
    .filter(({ kind, role }) => kind === 'line' && role !== 'pointer')
    .map((line) => ({ ...line, from: boxAt(line.points[0]), to: boxAt(line.points.at(-1)) }));
}

/** Such as `1>2` for an arrow and `1-2` for a plain line, sorted. */
export const spell = (lines) =>
  lines
    .map(({ from, to, role }) => `${from.text}${role === 'arrow' ? '>' : '-'}${to.text}`)
    .sort()
    .join(' ');
