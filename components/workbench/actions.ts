import type { Workspace } from '../../src/engine/compile/compile.ts';
import { ProblemError } from '../../src/engine/problem.ts';
import type { Runner, Work } from './use-job.ts';

/** The statements to put after the entry file's code, if any. */
export type AddedCall = (code: string, runner: Runner) => Promise<string> | string;

/** Works on the workspace with a call added. A problem in those lines says so, since the editor does not have them. */
export function withCall(
  { entry, files }: Workspace,
  addedCall: AddedCall | undefined,
  workOn: (workspace: Workspace) => Work,
): Work {
  return async (runner, options) => {
    const code = files[entry];
    const extra = addedCall && (await addedCall(code, runner));
    try {
      const whole = extra ? { ...files, [entry]: `${code}\n${extra}` } : files;
      return await workOn({ entry, files: whole })(runner, options);
    } catch (error) {
      if (!extra || !(error instanceof ProblemError)) throw error;
      const { kind, message, file, line = 0 } = error.problem;
      if (file !== entry || line <= code.split('\n').length) throw error;
      throw new ProblemError({ kind, message: `${message} (in the sample call)` });
    }
  };
}

export function running(workspace: Workspace): Work {
  return async ({ run }, options) => {
    await run(workspace, options);
    return 'Finished.';
  };
}
