// The sets, maps and arrays that a run keeps about a graph's vertices.
import { entriesIn, refOf } from '../../engine/trace/contents.ts';
import type { Trace } from '../../engine/trace/trace.ts';
import { isObject } from '../../engine/values/fields.ts';
import { functionOf, type Site } from '../touches.ts';
import { vertexName, type Verdict } from './adjacency.ts';
import type { Profile } from './survey.ts';
import type { Subject, View } from './view.ts';

export interface Companions {
  all: Subject[];
  /** One that says yes or no of each vertex, and one that gives each a value. */
  flags?: Subject;
  values?: Subject;
}

const variableAt = ({ calls, steps }: Trace, site: Site, name?: string): string =>
  `${functionOf(calls[steps.call[site.step]])} ${name}`;

/** The variables that the run shows to hold vertices: those that index the graph, and those that take its neighbors. */
function vertexVariables(
  { trace, touches }: View,
  { usage }: Profile,
  { network, reading }: Verdict,
): Set<string> {
  const rowSites = [...new Set(network.links.map(({ holder }) => holder))].flatMap(
    (row) => touches.usageOf(row).sites,
  );
  const keyed = [...usage.sites, ...(reading.kind === 'matrix' ? rowSites : [])].filter(
    ({ isKeyed }) => isKeyed,
  );
  const looped = rowSites.flatMap((site) => {
    if (site.kind !== 'turn' && (site.kind !== 'read' || !site.isKeyed || reading.kind !== 'lists'))
      return [];
    const { clauses } =
      trace.scripts[trace.calls[trace.steps.call[site.step]].file].statements[
        trace.steps.statement[site.step]
      ];
    const isItem = (text?: string): boolean => text === `${site.targetText}[${site.keyText}]`;
    const names = clauses.flatMap((clause) => {
      if (clause.kind === 'each') return clause.names;
      return clause.kind === 'declare' && isItem(clause.term?.text) ? clause.targets.map(String) : [];
    });
    return names.map((name) => variableAt(trace, site, name));
  });
  return new Set([
    ...(reading.kind === 'edges' ? [] : keyed.map((site) => variableAt(trace, site, site.keyText))),
    ...looped,
  ]);
}

export function companionsOf(view: View, graph: Subject, profile: Profile, verdict: Verdict): Companions {
  const variables = vertexVariables(view, profile, verdict);
  const { vertices } = verdict.network;
  const found = view.subjects.flatMap((subject) => {
    const other =
      subject !== graph && isObject(subject.value) ? view.survey.profileOf(refOf(subject.value)) : undefined;
    if (!other || other.graph?.isSure || other.fullest.contents.size > vertices.size + 1) return [];
    const entries = entriesIn(other.fullest.contents);
    const { kind } = other.fullest.contents;
    const isKeyed = other.usage.sites.some(
      (site) => site.isKeyed && variables.has(variableAt(view.trace, site, site.keyText.split('.')[0])),
    );
    const strangers = entries.filter(([key]) => !vertices.has(vertexName(key)));
    if (!isKeyed || strangers.length > (kind === 'array' ? 1 : 0)) return [];
    const values = entries.map(([, value]) => value).filter((value) => value !== undefined);
    const isFlags = kind === 'set' || values.every((value) => typeof value === 'boolean');
    const isValues = !isFlags && !values.some(isObject) && other.forms[0] !== 'forest';
    // A cost says more beside a vertex than the name of another vertex does.
    const worth = other.usage.count * (values.every((value) => typeof value === 'number') ? 4 : 1);
    return [{ subject, isFlags, isValues, worth }];
  });
  found.sort((a, b) => b.worth - a.worth);
  return {
    all: found.map(({ subject }) => subject),
    flags: found.find(({ isFlags }) => isFlags)?.subject,
    values: found.find(({ isValues }) => isValues)?.subject,
  };
}
