import type { Files } from '../engine/program.ts';
import type { Trace } from '../engine/trace/trace.ts';

export interface Recording {
  trace: Trace;
  /** Every file that the trace can lead to. */
  sources: Files;
  /** The files that the reader has open, the entry first. */
  ownFiles: string[];
  /** False while the program is still being recorded. */
  isComplete: boolean;
}
