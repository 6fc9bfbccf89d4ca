import type { FunctionChecks } from 'stepwise-checks';
import { mergeReservoirs } from 'stepwise-dsa';

function camera(name: string, seen: number, k: number) {
  const length = Math.min(seen, k);
  return { kept: Array.from({ length }, (_, at) => name + at), seen };
}

export default {
  solution: mergeReservoirs,
  arguments: 'untouched',
  cases: {
    'a busy camera and a quiet one': [
      { kept: ['fox', 'owl'], seen: 90 },
      { kept: ['elk', 'bat'], seen: 10 },
      [0.8, 0.95],
    ],
    'a camera that runs out': [
      { kept: ['fox'], seen: 1 },
      { kept: ['elk', 'bat'], seen: 3 },
      [0.1, 0.1],
    ],
    'fewer than k photos in all': [
      { kept: ['fox'], seen: 1 },
      { kept: ['elk'], seen: 1 },
      [0.7, 0.7, 0.7],
    ],
    'no photos': [{ kept: [], seen: 0 }, { kept: [], seen: 0 }, [0.5]],
    'a draw equal to the chance': [
      { kept: ['fox'], seen: 4 },
      { kept: ['elk'], seen: 4 },
      [0.5],
    ],
    'a draw of 0 when the left camera has run out': [
      { kept: ['fox'], seen: 1 },
      { kept: ['elk', 'bat'], seen: 3 },
      [0, 0],
    ],
  },
  random: (random, size) => [
    camera('L', random.integer(0, 2 * size), size),
    camera('R', random.integer(0, 2 * size), size),
    // Each ends in a 3, so that it never ties with a chance such as 1/4.
    random.integers(size, 0, 99).map((draw) => (draw * 10 + 3) / 1000),
  ],
} satisfies FunctionChecks<typeof mergeReservoirs>;
