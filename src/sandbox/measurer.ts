import type { Workspace } from '../engine/compile/compile.ts';
import type { JobOptions } from '../engine/jobs.ts';
import type { Report, Request } from '../engine/measure/report.ts';
import { commissionOf } from '../engine/plan/commission.ts';
import type { Plan } from '../engine/plan/plan.ts';
import type { Files } from '../engine/program.ts';
import { performCounted } from './counting.ts';
import { library, prepare } from './runner.ts';

export interface Measurement {
  /** As it was when it was measured. */
  workspace: Workspace;
  /** Every file that a line's cost can point into. */
  sources: Files;
  plan: Plan;
  requests: Request[];
  reports: Report[];
  /** Whether the search ran to its end. */
  isFinal: boolean;
}

/**
 * Measures those of `wanted` that the file still has, or else what the file is about.
 * `onFound` hears of each early result, and then of the final one.
 */
export async function measureInSandbox(
  workspace: Workspace,
  wanted: Request[],
  onFound: (measurement: Measurement) => void,
  options: JobOptions,
): Promise<void> {
  const commission = await commissionOf(workspace, {
    compile: (version) => prepare(version, 'count'),
    libraryFiles: () => library?.files ?? {},
  });
  const { plan } = commission;
  const possible = wanted.filter(({ name }) => plan.subjects.some((subject) => subject.name === name));
  const requests = possible.length > 0 ? possible : commission.requests;
  const sources = { ...library?.files, ...workspace.files };
  const tell = (reports: Report[], isFinal = false): void =>
    onFound({ workspace, sources, plan, requests, reports, isFinal });
  const job = { kind: 'measure' as const, ...commission, requests };
  tell(await performCounted(job, { ...options, onProgress: tell }), true);
}
