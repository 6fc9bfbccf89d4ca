import type { Workspace } from '../../src/engine/compile/compile.ts';
import { ProblemError } from '../../src/engine/problem.ts';
import type { Recording } from '../stepper/Stepper.tsx';
import type { Work } from './use-job.ts';

export function running(workspace: Workspace): Work {
  return async ({ prepare, perform }, options) => {
    await perform({ kind: 'run', program: await prepare(workspace, 'run') }, options);
    return 'Finished.';
  };
}

/** `extra` is statements to add to the entry file. */
export function recording(
  { entry, files }: Workspace,
  extra: string,
  onDone: (recording: Recording) => void,
): Work {
  const workspace = { entry, files: { ...files, [entry]: `${files[entry]}\n${extra}` } };
  return async (runner, options) => {
    const trace = await runner.perform(
      { kind: 'trace', program: await runner.prepare(workspace, 'trace') },
      options,
    );
    if (trace.steps.kind.length < 2) {
      if (trace.problem) throw new ProblemError(trace.problem);
      return 'There is nothing to step through yet. Add a line that calls your function.';
    }
    onDone({ trace, sources: { ...runner.library?.files, ...workspace.files } });
    return '';
  };
}
