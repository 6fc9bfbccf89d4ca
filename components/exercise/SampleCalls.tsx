import type { ReactNode } from 'react';
import { describeShapes } from '../../src/drawing/describe.ts';
import { drawList } from '../../src/drawing/list.ts';
import { hasField } from '../../src/drawing/nodes.ts';
import { NARROW, type Drawing, type Sheet } from '../../src/drawing/shapes.ts';
import { branchesOf, drawForest } from '../../src/drawing/tree.ts';
import type { Briefing } from '../../src/engine/grade/verdict.ts';
import { Picture } from '../drawing/Picture.tsx';

function drawingsOf(data: unknown[]): Drawing[] {
  const ids: object[] = [];
  const sheet: Sheet = {
    width: NARROW,
    marks: new Map(),
    pointers: [],
    idOf: (node) => (ids.includes(node) ? ids.indexOf(node) : ids.push(node) - 1),
  };
  return data.flatMap((node, index) => {
    if (!node) return [];
    const title =
      index === data.length - 1 ? 'result' : data.length === 2 ? 'input' : `argument ${index + 1}`;
    const shapes = hasField(node, 'next')
      ? drawList([node], sheet)
      : drawForest([branchesOf(node, sheet, new Set())], NARROW);
    return { key: title, title, description: describeShapes(title, shapes), shapes };
  });
}

/** An exercise's examples. Lists and trees are drawn too, since their literals are hard to read. */
export function SampleCalls({ examples }: Pick<Briefing, 'examples'>): ReactNode {
  return (
    <ul className="sample-calls" aria-label="Examples">
      {examples.map(({ input, expected, data = [] }) => (
        <li key={input}>
          <code>{input}</code>{' '}
          <code>
            <b>{`→ ${expected}`}</b>
          </code>
          {data.some(Boolean) && (
            <div className="stage">
              {drawingsOf(data).map((drawing) => (
                <Picture key={drawing.key} drawing={drawing} />
              ))}
            </div>
          )}
        </li>
      ))}
    </ul>
  );
}
