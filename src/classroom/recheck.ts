import { ATTEMPT_FILE } from '../engine/grade/verdict.ts';
import { answers, edits, hasLapsed, passes } from '../storage/work.ts';
import type { Mark } from './results.ts';

type Texts = Record<string, string>;

export interface Recheck {
  /** Items whose saved pass no longer passes. */
  lapsed: string[];
  unchecked: string[];
}

const passOf = (id: string): string | undefined => passes.get(id)?.code ?? answers.get(id)?.rightAnswer;
const draftOf = (id: string): string | undefined =>
  edits.get(id)?.files[ATTEMPT_FILE] ?? answers.get(id)?.answer;

/** What is handed in for an item. Passing work is preferred to a later draft. */
export function bestAnswerTo(id: string): string | undefined {
  return hasLapsed(id) ? (draftOf(id) ?? passOf(id)) : (passOf(id) ?? draftOf(id));
}

export function textsOf(ids: string[], textOf: (id: string) => string | undefined): Texts {
  const pairs = ids.map((id) => [id, textOf(id)]).filter(([, text]) => text !== undefined);
  return Object.fromEntries(pairs);
}

function record(id: string, text: string, isPassed: boolean, at: number): void {
  const [answer, pass, isLapsed] = [answers.get(id), passes.get(id), isPassed ? undefined : true];
  if (answer) answers.set(id, { ...answer, rightAnswer: text, isLapsed });
  else passes.set(id, { code: text, at: pass?.code === text ? pass.at : at, isLapsed });
}

/** Checks this browser's answers as the instructor will, and brings what counts as solved up to date. */
export async function recheck(
  ids: string[],
  mark: (work: Texts) => Promise<Record<string, Mark>>,
  at: number,
): Promise<Recheck> {
  const saved = textsOf(ids, passOf);
  const ofSaved = await mark(saved);
  const open = ids.filter((id) => !ofSaved[id]?.isPassed && draftOf(id) !== saved[id]);
  const drafts = textsOf(open, draftOf);
  const ofDrafts = await mark(drafts);
  const result: Recheck = { lapsed: [], unchecked: [] };
  for (const id of ids) {
    // Another tab may have passed it in the meantime.
    if (passOf(id) !== saved[id]) continue;
    if (ofSaved[id]?.isPassed) record(id, saved[id], true, at);
    else if (ofDrafts[id]?.isPassed) record(id, drafts[id], true, at);
    else if (ofSaved[id]?.isUnchecked) result.unchecked.push(id);
    else if (ofSaved[id]) {
      record(id, saved[id], false, at);
      result.lapsed.push(id);
    }
  }
  return result;
}
