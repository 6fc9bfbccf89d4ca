import { observe, type Observation } from '../infer/observe.ts';
import { Families } from '../inputs/families.ts';
import { isStructure, type Plan } from '../plan/plan.ts';
import { ProblemError } from '../problem.ts';
import type { Program } from '../program.ts';
import { Random } from '../random.ts';
import { copyOf } from '../values/copy.ts';
import { sameData } from '../values/same.ts';
import { Inquiry } from './finding.ts';
import type { Finding, Report, Request } from './report.ts';
import { ownWorkload, routineWorkload } from './routine.ts';
import { Session, SetupFailed, type Module } from './session.ts';
import { structureWorkloads } from './structure.ts';
import type { Workload } from './workload.ts';

export interface Commission {
  /** Compiled in `count` mode from the source that came with the plan. */
  program: Program;
  /** The same without its prints and self-tests, the leanest first. */
  leaner: Program[];
  plan: Plan;
  requests: Request[];
}

/** For one request, in steps. A structure's operations share twice as much. */
const EFFORT = 13_000_000;
const PRINTS_LEFT_OUT = 'What it prints is not counted, since the result does not depend on it.';

export async function measure(
  commission: Commission,
  onProgress: (reports: Report[]) => void,
): Promise<Report[]> {
  const { plan, program, requests } = commission;
  const session = new Session(plan, program);
  const observation = await observe(session, program);
  const reports: Report[] = [];
  for (const request of requests) {
    const workloads = await workloadsOf(session, commission, observation, request);
    const findings: Finding[] = [];
    const report = (latest: Finding): void => onProgress([...reports, { findings: [...findings, latest] }]);
    for (const workload of workloads) {
      const effort = Math.min(EFFORT, (2 * EFFORT) / workloads.length);
      findings.push(await new Inquiry(session, workload, effort, request.pins).find(report));
    }
    reports.push({ findings });
  }
  return reports;
}

/** On the leanest version of the file that does what the file does. */
async function workloadsOf(
  session: Session,
  { program, leaner, plan }: Commission,
  observation: Observation,
  request: Request,
): Promise<Workload[]> {
  const subject = plan.subjects.find(({ name }) => name === request.name);
  if (!subject) throw new ProblemError({ kind: 'error', message: `The file no longer has ${request.name}.` });
  const learn = async (): Promise<Workload[]> => {
    if (isStructure(subject)) return structureWorkloads(session, subject, observation, request);
    const isOwn = plan.hasInput && !request.ignoresInput;
    return [
      isOwn ? ownWorkload(session, subject) : await routineWorkload(session, subject, observation, request),
    ];
  };
  for (const version of leaner) {
    session.program = version;
    try {
      const workloads = await learn();
      let isFaithful = true;
      for (const workload of workloads)
        isFaithful &&= !observation.module || (await agrees(session, workload, observation.module));
      if (isFaithful) return workloads;
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
    }
  }
  session.program = program;
  return learn();
}

async function outcomeOf(
  session: Session,
  workload: Workload,
  module: Module,
): Promise<{ data: unknown; isSilent: boolean; hasResult: boolean }> {
  try {
    const { run, args } = workload.prepare(module, 8, new Families(new Random(1)));
    session.prints = 0;
    const { result, problem } = await run({ steps: 200_000, depth: 500 });
    const data = problem ? problem.kind : copyOf([result, args], 'data only');
    return { data, isSilent: session.prints === 0, hasResult: result !== undefined };
  } catch (error) {
    if (error instanceof SetupFailed) return { data: 'not built', isSilent: true, hasResult: false };
    throw error;
  }
}

/** Prints are a function's work if it has no other result. */
async function agrees(session: Session, workload: Workload, asWritten: Module): Promise<boolean> {
  const written = await outcomeOf(session, workload, asWritten);
  const lean = await outcomeOf(session, workload, await session.load());
  const hasLostPrints = lean.isSilent && !written.isSilent;
  if (hasLostPrints) workload.notes.push(PRINTS_LEFT_OUT);
  return sameData(written.data, lean.data) && (written.hasResult || !hasLostPrints);
}
