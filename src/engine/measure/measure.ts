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
  /** The same without the calls that its top level makes to try it out, which could warm a memo. */
  lean?: Program;
  plan: Plan;
  requests: Request[];
}

/** For one request, in steps. A structure's operations share twice as much. */
const EFFORT = 13_000_000;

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

/** On the lean version of the file, if that does what the file does. */
async function workloadsOf(
  session: Session,
  { program, lean, plan }: Commission,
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
  if (lean) {
    session.program = lean;
    try {
      const workloads = await learn();
      const { module } = observation;
      let agrees = true;
      for (const workload of workloads)
        agrees &&=
          !module ||
          sameData(await outcomeOf(workload, module), await outcomeOf(workload, await session.load()));
      if (agrees) return workloads;
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
    }
  }
  session.program = program;
  return learn();
}

async function outcomeOf(workload: Workload, module: Module): Promise<unknown> {
  try {
    const { run, args } = workload.prepare(module, 8, new Families(new Random(1)));
    const { result, problem } = await run({ steps: 200_000, depth: 500 });
    return problem ? problem.kind : copyOf([result, args], 'data only');
  } catch (error) {
    if (error instanceof SetupFailed) return 'not built';
    throw error;
  }
}
