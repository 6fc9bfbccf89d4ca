import type { Case, Finding, Request } from '../../src/engine/measure/report.ts';
import type { Series } from '../../src/engine/measure/series.ts';
import type { Measurement } from '../../src/sandbox/measurer.ts';
import type { Plot } from './GrowthChart.tsx';

/** A finding, and the request that it answers. */
export interface Result {
  /** It stays the same while the search goes on. */
  key: string;
  request: Request;
  finding: Finding;
}

export function resultsOf({ requests, reports }: Measurement): Result[] {
  return reports.flatMap(({ findings }, index) =>
    findings.map((finding) => ({
      key: `${JSON.stringify(requests[index])} ${finding.name}`,
      request: requests[index],
      finding,
    })),
  );
}

/** Whether two requests ask the same, in whatever order their settings were made. */
export function isSameRequest(a: Request, b: Request): boolean {
  const textOf = ({ name, operation, ignoresInput = false, readings = {}, pins = {} }: Request): string =>
    JSON.stringify([
      name,
      operation,
      ignoresInput,
      Object.entries(readings).sort(),
      Object.entries(pins).sort(),
    ]);
  return textOf(a) === textOf(b);
}

/** A search that was held to some inputs has not looked for the worst of all. */
export function isSearched({ request }: Result, { plan }: Measurement): boolean {
  return (!plan.hasInput || request.ignoresInput === true) && Object.keys(request.pins ?? {}).length === 0;
}

const seriesOf = (title: string, found: Case | undefined): Series[] =>
  found ? [{ ...found.series, label: found.input ? `${title} (${found.input})` : title }] : [];

/** One request's cases, or the worst cases of several. A structure is plotted by its picked operation. */
export function plotsOf(results: Result[], picked: Result): Plot[] {
  const byRequest = [...Map.groupBy(results, ({ request }) => request).values()];
  const findings = byRequest.map((group) => (group.includes(picked) ? picked : group[0]).finding);
  const space = findings.flatMap(({ name, space, worst }) => seriesOf(name, space?.case ?? worst));
  const { worst, typical, best } = picked.finding;
  const time =
    findings.length > 1 || !(typical ?? best)
      ? findings.flatMap((finding) => seriesOf(finding.name, finding.worst))
      : [...seriesOf('Worst', worst), ...seriesOf('Typical', typical), ...seriesOf('Best', best)];
  return [
    { resource: 'time', series: time },
    { resource: 'space', series: space },
  ];
}
