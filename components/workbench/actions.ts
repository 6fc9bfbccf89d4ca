import type { Workspace } from '../../src/engine/compile/compile.ts';
import type { Subject } from '../../src/engine/measure/measure.ts';
import { ProblemError } from '../../src/engine/problem.ts';
import type { Measurement } from '../measure/MeasurePanel.tsx';
import type { Recording } from '../stepper/Stepper.tsx';
import type { Work } from './use-job.ts';

export function running(workspace: Workspace): Work {
  return async ({ prepare, perform }, options) => {
    await perform({ kind: 'run', program: await prepare(workspace, 'run') }, options);
    return 'Finished.';
  };
}

export function recording(workspace: Workspace, onDone: (recording: Recording) => void): Work {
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

/** Without `chosen`, measures the open file's first function. */
export function measuring(
  { entry, files }: Workspace,
  chosen: Subject[] | undefined,
  onDone: (measurement: Measurement) => void,
): Work {
  return async ({ inputsFor, measurableIn, prepare, perform }, options) => {
    const found = measurableIn(entry, files[entry], Object.values(files));
    const wanted =
      chosen ?? found.functions.slice(0, 1).map((name) => ({ name, input: inputsFor(found, name)[0] }));
    const subjects = wanted.map((each) => ({ ...each, parameters: found.parameters[each.name] }));
    const program = await prepare({ entry, files: { ...files, [entry]: found.source } }, 'count');
    onDone({ ...found, subjects, series: await perform({ kind: 'measure', program, subjects }, options) });
    return 'Measured.';
  };
}
