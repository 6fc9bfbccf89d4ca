import { Queue } from './queue.ts';

/** A piece of work, and the seconds that it takes. */
export interface Job {
  name: string;
  seconds: number;
}

/**
 * The time at which each job finishes, by name, when a job runs for at most
 * `turn` seconds and then rejoins the back of the queue. n is the number of
 * turns taken. Throws unless `turn` is positive.
 *
 * @time O(n)
 * @space O(n) worst: every job takes one turn
 */
export function runJobs(
  jobs: readonly Job[],
  turn: number,
): Map<string, number> {
  if (!(turn > 0)) throw new RangeError('A turn must last some time.');
  const waiting = new Queue<Job>();
  for (const job of jobs) waiting.enqueue(job);

  const finished = new Map<string, number>();
  let clock = 0;
  while (waiting.size > 0) {
    const { name, seconds } = waiting.dequeue();
    if (!Number.isFinite(seconds) || seconds < 0) {
      throw new RangeError(`A job cannot take ${seconds} seconds.`);
    }
    clock += Math.min(seconds, turn);
    if (seconds > turn) {
      waiting.enqueue({ name, seconds: seconds - turn });
    } else {
      finished.set(name, clock);
    }
  }
  return finished;
}
