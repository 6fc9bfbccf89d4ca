import type { Files } from '../engine/program.ts';
import type { Variables } from '../engine/runtime/frame.ts';
import { Memory, stepAt, type Step } from '../engine/trace/replay.ts';
import type { Call, Trace } from '../engine/trace/trace.ts';
import { preview } from '../engine/values/preview.ts';
import { drawCallTree } from './calls.ts';
import { withChanges } from './changes.ts';
import { describeShapes } from './describe.ts';
import { indexersIn } from './indexers.ts';
import { drawScene } from './scene.ts';
import type { Drawing } from './shapes.ts';

export interface FrameView {
  id: number;
  title: string;
  result?: string;
  variables: { name: string; text: string; isChanged: boolean }[];
}

/** Everything that Step through shows at one step. */
export interface StepView extends Step {
  file: string;
  caption: string;
  /** The innermost is first. */
  frames: FrameView[];
  hiddenFrames: number;
  drawings: Drawing[];
}

const MOST_FRAMES = 8;
const MOST_CALLS_DRAWN = 40;
const LONGEST_LABEL = 14;

const titleOf = ({ name, args, file }: Call): string => (name ? `${name}(${args})` : file);

function look(trace: Trace, index: number, sources: Files, width: number): Omit<StepView, 'caption'> {
  const step = stepAt(trace, index);
  const top = step.stack[step.stack.length - 1];
  const memory = new Memory(trace, index);
  const shown =
    step.stack.length > MOST_FRAMES ? [step.stack[0], ...step.stack.slice(1 - MOST_FRAMES)] : step.stack;
  const onStack = new Set(step.stack.map(({ scopes }) => scopes[0].object));
  // A closure keeps the variables of a call that has long returned.
  const closedOver = top.scopes.slice(1).filter(({ name, object }) => name !== '' && !onStack.has(object));
  const scopes = shown.map((call): Variables => {
    const objects = [...(call === top ? closedOver : []), call.scopes[0]].map(({ object }) =>
      memory.variables(object),
    );
    return Object.fromEntries(
      objects.flatMap(Object.entries).filter(([, value]) => typeof value !== 'function'),
    );
  });
  const frames = shown.map((call, at) => ({
    id: call.scopes[0].object,
    title: titleOf(call),
    result: call.returnStep === index ? call.result : undefined,
    variables: Object.entries(scopes[at]).map(([name, value]) => ({
      name,
      text: preview(value, 36),
      isChanged: false,
    })),
  }));
  const indexersOf = (name: string): string[][] => indexersIn(sources[top.file] ?? '', name);
  const inScope = top.scopes.flatMap(({ object }) => Object.values(memory.variables(object)));
  const { idOf, fullSizeOf } = memory;
  const drawings = drawScene(scopes, { width, idOf, fullSizeOf, indexersOf, inScope });
  return {
    ...step,
    file: top.file,
    frames: frames.reverse(),
    hiddenFrames: step.stack.length - shown.length,
    drawings: [...drawings, ...recursionTree(trace, step, index, width)],
  };
}

/** Arguments short enough for a node. A collection gives way to the others, if there are any. */
function briefly(args: string): string {
  if (args.length <= LONGEST_LABEL) return args || '()';
  const others = args.replace(/[[{].*[\]}]/, '…');
  const text = others === '…' ? args.replaceAll(', ', ',') : others;
  return text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text;
}

/** The calls so far beneath the outermost call that recurses. */
function recursionTree({ calls, steps }: Trace, { stack }: Step, index: number, width: number): Drawing[] {
  const recurses = (call: Call): boolean => {
    const id = steps.call[call.firstStep];
    return (
      call.name !== '' &&
      calls
        .slice(id + 1, id + 200)
        .some(({ name, caller }) => name === call.name && (caller === id || calls[caller]?.caller === id))
    );
  };
  const root = stack.slice(0, MOST_FRAMES).find(recurses);
  if (!root) return [];
  const current = stack.findLast(({ name }) => name === root.name) ?? root;
  const currentId = steps.call[current.firstStep];
  // In a large tree, start from a nearer ancestor so that the running call shows.
  const near =
    stack.find(
      (call) => call.name === root.name && currentId - steps.call[call.firstStep] < MOST_CALLS_DRAWN,
    ) ?? current;
  const first = steps.call[near.firstStep];
  const records = [];
  // The drawing numbers calls from 0, in the order in which they were made.
  const places = new Map<number, number>();
  for (let id = first; id < calls.length && records.length < MOST_CALLS_DRAWN && id < first + 2000; id++) {
    const { name, args, result = '', firstStep, returnStep = Infinity, depth } = calls[id];
    if (firstStep > index || (id > first && depth <= near.depth)) break;
    if (name !== root.name) continue;
    let { caller } = calls[id];
    while (caller >= 0 && calls[caller].name !== name) caller = calls[caller].caller;
    places.set(id, records.length);
    records.push({
      id: records.length,
      caller: places.get(caller) ?? -1,
      label: briefly(args),
      result: returnStep <= index ? result.replace('undefined', '').slice(0, 12) : undefined,
    });
  }
  const title = `calls of ${root.name}${near === root ? '' : ' (the latest part)'}`;
  const shapes = drawCallTree(records, places.get(currentId) ?? -1, width);
  return [{ key: 'calls', title, description: describeShapes(title, shapes), shapes }];
}

function captionOf(trace: Trace, { kind, line, stack }: Step): string {
  const call = stack[stack.length - 1];
  if (kind === 'end') return trace.problem?.message ?? 'The program has finished.';
  if (kind === 'call') return `${titleOf(call)} is called.`;
  if (kind === 'return')
    return call.result === 'undefined' ? `${call.name} is done.` : `${call.name} returns ${call.result}.`;
  return `Line ${line} of ${call.file.split('/').at(-1)} is next.`;
}

export function viewStep(trace: Trace, index: number, sources: Files, width: number): StepView {
  const now = look(trace, index, sources, width);
  const before = index > 0 ? look(trace, index - 1, sources, width) : undefined;
  const frames = now.frames.map((frame) => {
    const old = before?.frames.find(({ id }) => id === frame.id);
    const isChanged = (name: string, text: string): boolean =>
      old !== undefined && !old.variables.some((each) => each.name === name && each.text === text);
    return {
      ...frame,
      variables: frame.variables.map(({ name, text }) => ({ name, text, isChanged: isChanged(name, text) })),
    };
  });
  const drawings = now.drawings.map((drawing) =>
    withChanges(
      drawing,
      before?.drawings.find(({ key }) => key === drawing.key),
    ),
  );
  return { ...now, frames, drawings, caption: captionOf(trace, now) };
}
