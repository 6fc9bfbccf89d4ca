import script from 'virtual:running-worker';
import { compile, LibraryNeeded, type Workspace } from '../engine/compile/compile.ts';
import type { RunningJob } from '../engine/hosts/job-kinds.ts';
import { performOn, type JobOptions, type Results } from '../engine/jobs.ts';
import { ProblemError } from '../engine/problem.ts';
import type { Library, Mode, Program } from '../engine/program.ts';
import type { OutputEntry } from '../engine/run/console.ts';
import { fetchJson } from '../links/urls.ts';
import { takeWorker, warmUp, type Runtime } from './frame.ts';

const runtime: Runtime = { kind: 'running', script };

// Whoever loads the runner is about to need a worker.
warmUp(runtime);

export function perform<J extends RunningJob>(job: J, options?: JobOptions): Promise<Results[J['kind']]> {
  return performOn(takeWorker(runtime), job, options);
}

const notLoaded = (what: string, remedy: string) => (): never => {
  throw new ProblemError({ kind: 'import', message: `${what} could not be loaded. ${remedy}` });
};
/** A browser may remember that a script failed for as long as the page is open. */
const RELOAD = 'Check your connection and reload.';

// What counts steps is fetched only when it is wanted, so that Run does not wait for it.
export const loadChecker = (): Promise<typeof import('./checker.ts')> =>
  import('./checker.ts').catch(notLoaded('Check', RELOAD));
export const loadMeasurer = (): Promise<typeof import('./measurer.ts')> =>
  import('./measurer.ts').catch(notLoaded('Measure', RELOAD));
export const loadSampler = (): Promise<typeof import('../engine/grade/own-call.ts')> =>
  import('../engine/grade/own-call.ts').catch(notLoaded('The sample call', RELOAD));

export let library: Library | undefined;
let fetching: Promise<Library> | undefined;

/** Nothing, if the shared module is needed and has not been fetched. */
function compileNow(workspace: Workspace, mode: Mode): Program | undefined {
  try {
    return compile(workspace, library, mode);
  } catch (error) {
    if (!(error instanceof LibraryNeeded)) throw error;
    return undefined;
  }
}

/** Compiles, fetching the shared module only if the open files are not enough. */
export async function prepare(workspace: Workspace, mode: Mode): Promise<Program> {
  const program = compileNow(workspace, mode);
  if (program) return program;
  fetching ??= fetchJson<Library>('library.json').finally(() => (fetching = undefined));
  library = await fetching.catch(notLoaded('The shared module', 'Check your connection.'));
  return compile(workspace, library, mode);
}

/** With no `await` on the way, the worker starts before the page redraws for the click. */
export async function run(workspace: Workspace, options: JobOptions): Promise<void> {
  const program = compileNow(workspace, 'run') ?? (await prepare(workspace, 'run'));
  await perform({ kind: 'run', program }, options);
}

export async function runCode(source: string): Promise<OutputEntry[]> {
  const output: OutputEntry[] = [];
  await run({ entry: 'main.ts', files: { 'main.ts': source } }, { onOutput: (entry) => output.push(entry) });
  return output;
}
