import { leanerVersions } from '../compile/asides.ts';
import { compile } from '../compile/compile.ts';
import { instrument } from '../compile/instrument.ts';
import type { JobOptions, Perform } from '../jobs.ts';
import { ProblemError } from '../problem.ts';
import { isEntryPoint, LIBRARY_FOLDER, LIBRARY_NAME, type Library, type Program } from '../program.ts';
import { ATTEMPT_FILE, type Verdict } from './verdict.ts';

/** All that checking an exercise needs. */
export interface Checkable {
  /** The export that the reader writes. */
  name: string;
  checks: Program;
  /** The part of the shared module that the starter imports. */
  allowed: Library;
}

/** Compiles and judges the reader's code. Only a cancellation rejects. */
export async function check(
  exercise: Checkable,
  code: string,
  perform: Perform,
  options?: JobOptions,
): Promise<Verdict> {
  try {
    refuseOtherImports(code, exercise.allowed);
    const [attempt, ...leaner] = [code, ...leanerVersions(ATTEMPT_FILE, code)].map((source) =>
      compile({ entry: ATTEMPT_FILE, files: { [ATTEMPT_FILE]: source } }, exercise.allowed, 'count'),
    );
    const { checks, name } = exercise;
    return await perform({ kind: 'grade', checks, attempt, leaner, name }, options);
  } catch (error) {
    if (!(error instanceof ProblemError) || options?.signal?.aborted) throw error;
    return { outcome: 'problem', message: error.message, problem: error.problem };
  }
}

/** The solution is in the shared module too, so importing is limited. */
function refuseOtherImports(code: string, { exports }: Library): void {
  for (const { specifier, name = '*', line } of instrument(ATTEMPT_FILE, code, 'count').requests) {
    const isOurs = isEntryPoint(specifier) || specifier.includes(LIBRARY_FOLDER);
    if (!isOurs || (isEntryPoint(specifier) && Object.hasOwn(exports, name))) continue;
    const allowed = Object.keys(exports).join(', ') || 'nothing';
    const message = `This exercise may import ${allowed} from '${LIBRARY_NAME}'. The rest is for you to write.`;
    throw new ProblemError({ kind: 'import', message, file: ATTEMPT_FILE, line });
  }
}
