import { fingerprint } from '../../text/fingerprint.ts';

// SCORM's `suspend_data` lists the items that are done, so that work on two devices adds up.
// It holds 4,096 characters, and the largest assignment needs 3,602.
const START = '1:';
const CODE_LENGTH = 6;

const codeOf = (id: string): string => fingerprint(id).padStart(CODE_LENGTH, '0').slice(-CODE_LENGTH);

export const resumeData = (doneIds: string[]): string => START + doneIds.map(codeOf).join('');

/** A test for the items that the data lists. */
export function listedIn(data: string): (id: string) => boolean {
  const codes = data.startsWith(START)
    ? data.slice(START.length).match(new RegExp(`.{${CODE_LENGTH}}`, 'g'))
    : [];
  const done = new Set(codes);
  return (id) => done.has(codeOf(id));
}
