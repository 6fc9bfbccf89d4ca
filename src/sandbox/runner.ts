import { compile, LibraryNeeded, type Workspace } from '../engine/compile/compile.ts';
import { ProblemError } from '../engine/problem.ts';
import type { Library, Mode, Program } from '../engine/program.ts';
import type { OutputEntry } from '../engine/run/console.ts';
import { fetchJson } from '../links/urls.ts';
import { performInSandbox, warmUp } from './frame.ts';

export { check } from '../engine/grade/check.ts';
export { measurableIn } from '../engine/compile/measurable.ts';
export { inputsFor } from '../engine/measure/inputs.ts';
export { performInSandbox as perform };

// Whoever loads the runner is about to need a worker.
warmUp();

export let library: Library | undefined;

/** Compiles, fetching the shared module only if the open files are not enough. */
export async function prepare(workspace: Workspace, mode: Mode): Promise<Program> {
  try {
    return compile(workspace, library, mode);
  } catch (error) {
    if (!(error instanceof LibraryNeeded)) throw error;
  }
  library = await fetchJson<Library>('library.json').catch(() => {
    throw new ProblemError({
      kind: 'import',
      message: 'The shared module could not be loaded. Check your connection.',
    });
  });
  return compile(workspace, library, mode);
}

export async function runCode(source: string): Promise<OutputEntry[]> {
  const output: OutputEntry[] = [];
  const program = await prepare({ entry: 'main.ts', files: { 'main.ts': source } }, 'run');
  await performInSandbox({ kind: 'run', program }, { onOutput: (entry) => output.push(entry) });
  return output;
}
