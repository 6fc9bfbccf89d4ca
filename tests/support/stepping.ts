import { compile } from '../../src/engine/compile/compile.ts';
import { performInNode } from '../../src/engine/hosts/node.ts';
import { statementAt } from '../../src/engine/trace/replay.ts';
import { range } from '../../src/engine/random.ts';
import { Labels } from '../../src/scene/labels.ts';
import { captionOf } from '../../src/stepping/caption.ts';
import { Tour } from '../../src/stepping/tour.ts';
import { library, PATIENT } from './book.ts';

/** `files` are the open tabs, the entry first. A string is one file. */
export async function tourOf(files) {
  const sources = typeof files === 'string' ? { 'main.ts': files } : files;
  const ownFiles = Object.keys(sources);
  const program = compile({ entry: ownFiles[0], files: sources }, library, 'trace');
  const trace = await performInNode({ kind: 'trace', program }, PATIENT);
  return new Tour({ trace, sources, ownFiles, isComplete: true });
}

/** Every stop's caption, with its code between backticks. */
export function captionsOf(tour) {
  const labels = new Labels(tour.trace);
  return range(tour.count).map((index) =>
    captionOf(tour.trace, labels, tour.stopAt(index))
      .map((part) => (typeof part === 'string' ? part : `\`${part.code}\``))
      .join(''),
  );
}

export const lineAt = ({ trace }, step) => statementAt(trace, step).line;
