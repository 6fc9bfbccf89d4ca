import { NO_INPUT, unavailable } from '../runtime/advice.ts';
import type { Level, Print } from './console.ts';

const now = performance.now.bind(performance);
const NANOSECONDS = 1e9;

export interface Control {
  /** The file that was run. */
  entry: string;
  print: Print;
  /** Without it, the program is there to be called, and may not end itself. */
  exit?(code: number): never;
  nextTick?(callback: () => void): void;
}

function hrtime([seconds, nanoseconds] = [0, 0]): [number, number] {
  const elapsed = Math.round(now() * 1e6) - seconds * NANOSECONDS - nanoseconds;
  return [Math.floor(elapsed / NANOSECONDS), elapsed % NANOSECONDS];
}

const refusal = (message: string) => (): never => {
  throw unavailable(message);
};

/** As much of Node's `process` as pasted code uses. */
export function createProcess({
  entry,
  print,
  exit = refusal('process.exit would end the program before it gave an answer. Use return or throw instead.'),
  nextTick = (callback) => void Promise.resolve().then(callback),
}: Control): object {
  const streamOf = (level: Level): object => ({
    write(text: unknown, ...rest: unknown[]): boolean {
      if (typeof text !== 'string')
        throw new TypeError('write takes a string. Put String(…) around the value.');
      if (text[text.length - 1] === '\n') print(level, () => text.slice(0, -1));
      else if (text !== '') print(level, () => text, true);
      const done = rest[rest.length - 1];
      if (typeof done === 'function') nextTick(() => done());
      return true;
    },
  });
  const process = {
    argv: ['node', `/${entry}`],
    env: {},
    versions: {},
    stdout: streamOf('log'),
    stderr: streamOf('error'),
    hrtime: Object.assign((since?: [number, number]) => hrtime(since), {
      bigint: () => BigInt(Math.round(now() * 1e6)),
    }),
    uptime: () => now() / 1000,
    cwd: () => '/',
    exit: (code: unknown = 0) => exit(Number(code)),
    nextTick: (callback: (...args: unknown[]) => void, ...args: unknown[]) =>
      nextTick(() => callback(...args)),
    memoryUsage: refusal(
      'A browser does not tell how much memory is in use. Remove process.memoryUsage; Measure counts the extra space.',
    ),
    on: refusal('The program hears of no events here. Remove process.on.'),
  };
  return Object.defineProperties(process, {
    stdin: { get: refusal(`process.stdin is not available. ${NO_INPUT}`) },
    // Nothing reads it, but setting it must work where the object is frozen.
    exitCode: { set() {} },
  });
}
