import type { Program } from '../program.ts';
import { Random } from '../random.ts';
import { execute, type Environment } from '../run/execute.ts';
import { later } from '../run/timers.ts';
import { watchBuiltIns } from '../runtime/built-ins.ts';
import type { Trace } from './trace.ts';
import { Tracer } from './tracer.ts';

/** When a long run shares what it has so far. Each sharing copies the whole trace. */
const SHARE_MILLISECONDS = [0, 30];
const { now } = Date;

/** Runs a program compiled in `trace` mode and records every step. */
export async function record(
  program: Program,
  environment: Environment,
  share: (trace: Trace) => void,
): Promise<Trace> {
  const startedAt = now();
  let shared = 0;
  let isOver = false;
  const shareIfDue = (): void => {
    if (isOver || !(now() - startedAt >= SHARE_MILLISECONDS[shared])) return;
    shared++;
    share(tracer.trace);
  };
  const tracer: Tracer = new Tracer(program, shareIfDue);
  // A program that waits for a timer takes no steps meanwhile.
  later(shareIfDue, SHARE_MILLISECONDS[1] + 1);
  shareIfDue();
  const random = new Random(1);
  Math.random = () => random.next();
  watchBuiltIns(tracer);
  const { trace } = tracer;
  const problem = await execute(program, tracer, {
    ...environment,
    print: (entry) => void trace.output.push(entry),
  });
  isOver = true;
  tracer.finish(problem);
  return trace;
}
