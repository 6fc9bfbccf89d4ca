import { parseTypeScript } from '../compile/parse.ts';
import type { Files } from '../program.ts';
import { Calls } from './calls.ts';
import { candidatesIn, type Candidate } from './candidates.ts';
import { literalsIn } from './literals.ts';
import { isStructure, type Plan, type Structure } from './plan.ts';
import { Project } from './project.ts';
import { rank } from './rank.ts';
import { Reach } from './reach.ts';
import { Signatures } from './signatures.ts';

/** What can be measured in `entry`, and its text with handles to that exported. Every line keeps its number. */
export function planOf(entry: string, files: Files): { plan: Plan; source: string } {
  parseTypeScript(entry, files[entry]);
  const project = new Project(entry, files);
  const reach = new Reach(project);
  const signatures = new Signatures(project, reach);
  const all = candidatesIn(project, reach, signatures);
  const calls = new Calls(project, all);

  const exportNames = [...project.entry.exports.keys()];
  const hasInput = exportNames.includes('input');
  const inputs = all.filter(({ exportedAs, key }) => hasInput && exportedAs.includes('input') && !key);
  const candidates = all.filter((candidate) => !inputs.includes(candidate));
  const exported = new Set(
    exportNames.flatMap((name) => candidates.filter(({ exportedAs }) => exportedAs.includes(name))),
  );
  const chosen =
    hasInput && exported.size > 0 ? [...exported] : worthMeasuring(rank(candidates, calls, project.entry));

  const structures = new Map<string, Structure>();
  for (const { subject } of all) if (isStructure(subject)) structures.set(subject.name, subject);
  // Reading one structure can add another to the map, which the loop then reaches.
  for (const [name, info] of signatures.instances)
    if (!structures.has(name)) structures.set(name, signatures.structureOf(name, info));

  const read = new Set([project.entry, ...chosen.flatMap(({ file }) => file ?? [])]);
  const skipped = [...inputs, ...calls.drivers].filter((candidate) => candidate !== chosen[0]);
  const plan = {
    subjects: chosen.map(({ subject }) => subject),
    structures: [...structures.values()],
    hasInput,
    literals: literalsIn([...read], new Set(skipped.flatMap(({ nodes }) => nodes))),
    prelude: reach.prelude(),
  };
  return { plan, source: reach.source(chosen.map(({ subject, handle }) => [subject.name, handle])) };
}

/** A function that takes nothing has nothing to grow, so it is offered only for want of another. */
function worthMeasuring(candidates: Candidate[]): Candidate[] {
  const growing = candidates.filter(({ subject }) => isStructure(subject) || subject.parameters.length > 0);
  return growing.length > 0 ? growing : candidates;
}
