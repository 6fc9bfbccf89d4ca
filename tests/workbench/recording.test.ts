import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { recording } from '../../components/workbench/recording.ts';
import { ProblemError } from '../../src/engine/problem.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const STOPPED = { kind: 'stopped', message: 'Stopped.' };
const traceOf = (count) => ({ steps: { kind: Array(count).fill(0) } });

/** Records a job that sends `[milliseconds later, steps]` traces, and then ends. Gives all that was shown. */
async function shownFor(partials, end, startAt = 0) {
  const shown = [];
  const perform = async (_, { onTrace }) => {
    for (const [delay, count] of partials) {
      await vi.advanceTimersByTimeAsync(delay);
      onTrace(traceOf(count));
    }
    await vi.advanceTimersByTimeAsync(10);
    if (typeof end !== 'number') throw new ProblemError(end);
    return traceOf(end);
  };
  const show = ({ trace, isComplete }) =>
    shown.push([trace.steps.kind.length, isComplete, trace.problem?.kind]);
  const work = recording(
    { entry: 'main.ts', files: { 'main.ts': '' } },
    { askedAt: performance.now(), startAt, show },
  );
  const status = await work({ prepare: async () => ({}), perform }, {});
  await vi.runAllTimersAsync();
  return status || shown.map((each) => each.join(' ').trim());
}

test('a quick run is shown once, whole', async () => {
  expect(await shownFor([[20, 50]], 90)).toEqual(['90 true']);
});

test('a slow run is shown as it grows, once it has the step that is wanted', async () => {
  const partials = [
    [20, 50],
    [500, 70],
  ];
  expect(await shownFor(partials, 90)).toEqual(['50 false', '70 false', '90 true']);
  expect(await shownFor(partials, 90, 60)).toEqual(['70 false', '90 true']);
});

test('a run that is cut short keeps its steps, and with none its problem is thrown on', async () => {
  expect(await shownFor([[20, 50]], STOPPED)).toEqual(['50 true stopped']);
  await expect(shownFor([[20, 2]], STOPPED)).rejects.toThrow('Stopped.');
});

test('a program that hangs on its first line shows its start', async () => {
  const partials = [
    [20, 1],
    [500, 1],
  ];
  expect(await shownFor(partials, STOPPED)).toEqual(['1 false', '1 true stopped']);
});

test('a start and an end alone are nothing to step through', async () => {
  expect(await shownFor([[200, 1]], 2)).toContain('nothing to step through');
});
