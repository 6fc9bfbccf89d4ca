import { withoutSelfTests } from '../compile/asides.ts';
import type { Workspace } from '../compile/compile.ts';
import type { Commission } from '../measure/measure.ts';
import type { Request } from '../measure/report.ts';
import type { Files, Program } from '../program.ts';
import { planOf } from './read.ts';

export interface Compiler {
  /** In `count` mode. */
  compile(workspace: Workspace): Program | Promise<Program>;
  /** The shared module's files, as far as compiling has needed them. */
  libraryFiles(): Files;
}

/** All that a `measure` job needs. Without `requests`, it asks about what the file is about. */
export async function commissionOf(
  { entry, files }: Workspace,
  compiler: Compiler,
  requests?: Request[],
): Promise<Commission> {
  await compiler.compile({ entry, files });
  const { plan, source } = planOf(entry, { ...compiler.libraryFiles(), ...files });
  const compiled = async (version: string): Promise<Program> =>
    compiler.compile({ entry, files: { ...files, [entry]: version } });
  const untested = withoutSelfTests(entry, source);
  return {
    program: await compiled(source),
    lean: untested === undefined ? undefined : await compiled(untested),
    plan,
    requests: requests ?? plan.subjects.slice(0, 1).map(({ name }) => ({ name })),
  };
}
