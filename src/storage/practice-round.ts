import * as v from 'valibot';
import type { TaskEntry } from '../book/model.ts';
import { Random } from '../engine/random.ts';
import { Store } from './store.ts';
import { isSolved } from './work.ts';

const roundSchema = v.object({ ids: v.array(v.string()), startedAt: v.number(), endsAt: v.number() });

export const rounds = new Store('round', roundSchema);

/** Exercises that fill the time, unsolved ones first. There is always at least one. */
export function drawRound(
  exercises: TaskEntry[],
  minutes: number,
  now: number,
): v.InferOutput<typeof roundSchema> {
  const shuffled = new Random(now)
    .shuffled(exercises)
    .sort((a, b) => Number(isSolved(a.id)) - Number(isSolved(b.id)));
  const ids: string[] = [];
  let left = minutes;
  for (const exercise of shuffled) {
    if (exercise.minutes > left) continue;
    ids.push(exercise.id);
    left -= exercise.minutes;
  }
  return { ids: ids.length > 0 ? ids : [shuffled[0].id], startedAt: now, endsAt: now + minutes * 60_000 };
}
