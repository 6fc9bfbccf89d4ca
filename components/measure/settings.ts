import type { Choice, Finding, Request } from '../../src/engine/measure/report.ts';

/** The value of a select that leaves a choice to the search. */
export const SEARCH = 'search';
/** Before each option's value, or one named by a number would sort ahead of the search. */
const PIN = 'pin ';

export const openChoices = (finding: Finding | undefined): Choice[] =>
  finding?.choices.filter(({ options }) => options.length > 1) ?? [];

export function optionsOf(choice: Choice | undefined, prefix = ''): Record<string, string> {
  const pins = choice?.options.map((option) => [PIN + option, prefix + option]) ?? [];
  return { [SEARCH]: 'Whichever costs most', ...Object.fromEntries(pins) };
}

export function pinnedIn({ pins }: Request, choice: Choice | undefined): string {
  const option = choice && pins?.[choice.key];
  return option === undefined ? SEARCH : PIN + option;
}

export function withPin(request: Request, { key }: Choice, value: string): Request {
  const { [key]: _, ...others } = request.pins ?? {};
  return { ...request, pins: value === SEARCH ? others : { ...others, [key]: value.slice(PIN.length) } };
}

/** Another reading brings other choices, so the pins go. An empty one leaves the argument to Measure. */
export function withReading(request: Request, name: string, reading: string): Request {
  const { [name]: _, ...others } = request.readings ?? {};
  return { ...request, pins: {}, readings: reading ? { ...others, [name]: reading } : others };
}
