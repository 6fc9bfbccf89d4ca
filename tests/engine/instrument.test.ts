import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { Random, range } from '../../src/engine/random.ts';
import { Loader } from '../../src/engine/runtime/loader.ts';
import { Monitor } from '../../src/engine/runtime/monitor.ts';
import { programOf, trace } from '../support/engine.ts';
import { randomProgram } from '../support/random-program.ts';

function behaviorOf(main) {
  const logged = [];
  try {
    return inspect({ result: main((value) => logged.push(value)), logged }, { maxArrayLength: null });
  } catch (error) {
    return inspect({ thrown: String(error), logged }, { maxArrayLength: null });
  }
}

test('random programs give the same results, output and errors in every mode as they do natively', () => {
  let threw = 0;
  for (const seed of range(300)) {
    const source = randomProgram(new Random(seed));
    const expected = behaviorOf(new Function(`"use strict"; ${source}; return main`)());
    if (expected.includes('thrown')) threw++;
    for (const mode of ['plain', 'run', 'count', 'trace', 'figure']) {
      const { main } = new Loader(programOf(`export ${source}`, mode), new Monitor()).loadNow();
      expect(behaviorOf(main), `${mode} mode of:\n${source}`).toBe(expected);
    }
  }
  expect(threw).toBeGreaterThan(0);
});

test('random programs behave while they are recorded as they do natively', async () => {
  const sources = range(120).map((seed) => randomProgram(new Random(1000 + seed)));
  const wrapped = sources.map(
    (source) =>
      `{ ${source}\ntry { console.log(JSON.stringify(main(() => {}))) } catch (error) { console.log(String(error)) } }`,
  );
  const expected = [];
  for (const block of wrapped)
    new Function('console', `"use strict"; ${block}`)({ log: (text) => expected.push(text) });
  const recorded = await trace(wrapped.join('\n'));
  expect(recorded.problem).toBeUndefined();
  expect(recorded.output.map(({ text }) => text)).toEqual(expected.map(String));
});
