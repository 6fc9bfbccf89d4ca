import { isSameStored } from '../../engine/trace/contents.ts';
import type { Trace } from '../../engine/trace/trace.ts';
import { calleeText, type Labels } from '../../scene/labels.ts';

const ROOM = 20;

/** The title of one frame of a stack. A long recursive call keeps the arguments that tell it from its neighbors. */
export function frameTitle({ calls }: Trace, labels: Labels, stack: number[], at: number): string {
  const title = labels.ofCall(stack[at]);
  const { name, file, line, args, firstStep } = calls[stack[at]];
  const neighbors = [calls[stack[at - 1]], calls[stack[at + 1]]].filter(
    (other) => other?.file === file && other.line === line && other.name === name,
  );
  const varies = args.map((arg, place) => neighbors.some((other) => !isSameStored(other.args[place], arg)));
  if (title.length <= ROOM || !varies.includes(true)) return title;
  const texts = args.flatMap((arg, place) => {
    if (varies[place]) return labels.inSentence(arg, firstStep, ROOM);
    return place === 0 || varies[place - 1] ? '…' : [];
  });
  return `${calleeText(name)}(${texts.join(', ')})`;
}
