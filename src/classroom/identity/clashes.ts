import { BLANK_ENTRY, labelOf, type RosterEntry } from '../roster/entry.ts';
import type { Conflict, Submission } from './credit.ts';
import { FIT, fitOf, mayBeAnother, nameKey } from './names.ts';
import { uploaderFit } from './uploader.ts';
import { asTyped, type Claim } from './whose.ts';

// Hand-ins that each look sound alone, but cannot all be.

export type Clash = Pick<Conflict, 'conflict' | 'candidates'>;

function uploaderClash(
  claim: Claim,
  others: Claim[],
  entry: RosterEntry | undefined,
  roster: RosterEntry[],
): Clash | undefined {
  const mine = claim.uploader;
  const rivals = others.flatMap(({ uploader }) =>
    mine && uploader?.kind === mine.kind && uploader.account !== mine.account ? uploader : [],
  );
  if (!mine || rivals.length === 0) return undefined;
  const namesakes = roster.filter(({ name }) => entry && nameKey(name) === nameKey(entry.name));
  // Moodle numbers a student anew for each of its assignments, so one name is one person unless the roster has two.
  const rival = rivals.find(
    ({ label }) => namesakes.length > 1 || mine.kind !== 'name' || nameKey(label) !== nameKey(mine.label),
  );
  const isOwner = entry && namesakes.length === 1 && uploaderFit(mine, entry.name) >= FIT.respelled;
  if (!rival || isOwner) return undefined;
  return {
    conflict: `This and another hand-in are for one student, but two people uploaded them: ${mine.label} and ${rival.label}.`,
    candidates: entry ? [...namesakes, { ...BLANK_ENTRY, name: claim.name }] : [asTyped(claim)],
  };
}

function nameClash(claim: Claim, others: Claim[], entry: RosterEntry | undefined): Clash | undefined {
  const fit = entry && fitOf(claim.name, entry.name);
  if (fit !== undefined && fit >= FIT.variant && !mayBeAnother(claim.name, entry?.name ?? ''))
    return undefined;
  const other = others.find(({ name, uploader }) => {
    const between = fitOf(claim.name, name);
    const isSameUploader = uploader && uploader.account === claim.uploader?.account;
    return between < FIT.variant && !(entry && between === FIT.unknown) && !isSameUploader;
  });
  if (!other) return undefined;
  return {
    conflict: `${other.name} gave the same id.`,
    candidates: entry ? [entry, asTyped({ ...claim, id: '' })] : [claim, other].map(asTyped),
  };
}

/** `group` is the unsettled hand-ins that reach one student on the roster, `entry`, or one id that is not on it. */
export function clashIn(
  group: Submission[],
  { claim }: Submission,
  entry: RosterEntry | undefined,
  roster: RosterEntry[],
): Clash | undefined {
  const others = group.map((each) => each.claim).filter((each) => each !== claim);
  return uploaderClash(claim, others, entry, roster) ?? nameClash(claim, others, entry);
}

/** A loose copy of an uploaded file may be the same hand-in or its author's, so a decision on one reopens the other. */
export function clashWithCopies(
  copies: Submission[],
  submission: Submission,
  student: RosterEntry,
  decided: (copy: Submission) => RosterEntry | null | undefined,
): Clash | undefined {
  if (copies.length !== 2 || copies.every(({ claim }) => claim.uploader) || submission.settlement)
    return undefined;
  const owner = copies.map(decided).find((each) => each !== undefined);
  if (owner === undefined || JSON.stringify(owner) === JSON.stringify(student)) return undefined;
  return {
    conflict: owner
      ? `You credited a copy of this file to ${labelOf(owner)}.`
      : 'You set a copy of this file aside.',
    candidates: owner ? [owner, student] : [student],
  };
}
