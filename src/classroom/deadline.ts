import { parseDateTime, toZoned } from '@internationalized/date';

export interface Due {
  /** `2027-03-14T23:59`. */
  local: string;
  zone: string;
}

/** Milliseconds since 1970. A skipped hour moves forward, and a repeated one means its first pass. */
export function deadlineOf({ local, zone }: Due): number {
  return toZoned(parseDateTime(local), zone, 'compatible').toDate().getTime();
}

export function shiftedBy(due: Due, days: number): Due {
  return { ...due, local: parseDateTime(due.local).add({ days }).toString().slice(0, 16) };
}

export const ownZone = (): string => Intl.DateTimeFormat().resolvedOptions().timeZone;

export function formatInstant(instant: number, timeZone = ownZone()): string {
  const parts = {
    weekday: 'short',
    year: 'numeric',
    month: 'short',
    day: 'numeric',
    hour: 'numeric',
    minute: '2-digit',
    timeZoneName: 'short',
  } as const;
  return new Intl.DateTimeFormat('en-US', { ...parts, timeZone }).format(instant);
}

/** The whole of the due minute is on time. */
export const isLate = (due: Due | undefined, at: number): boolean =>
  due !== undefined && at >= deadlineOf(due) + 60_000;
