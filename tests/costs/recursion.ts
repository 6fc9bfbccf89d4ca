import {
  binarySearchRecursive,
  checkBeats,
  countByOneCall,
  countByTwoCalls,
  drumPatterns,
  factorial,
  folderSize,
  folderSizeWithStack,
  groupDigits,
  makeFolder,
  pathToFolder,
  patternsWithHits,
  sumFromTo,
  sumFromToByLoop,
} from 'stepwise-dsa';
import type { CostInputs } from '../../src/engine/measure/claims.ts';

const ordered = (n) => Array.from({ length: n }, (_, index) => index);
const empties = (n) => ordered(n).map(() => makeFolder('a', 1));
const nested = (n) => ordered(n - 1).reduce((inner) => makeFolder('a', 1, [inner]), makeFolder('b', 1));
const deep = (prepare) => ({ prepare, sizes: (n) => ({ d: n }), largest: 256 });

export default {
  sumFromToByLoop: { worst: (n) => sumFromToByLoop.bind(null, 1, n) },
  sumFromTo: { worst: (n) => sumFromTo.bind(null, 1, n) },
  factorial: { worst: { prepare: (n) => factorial.bind(null, n), largest: 128 } },
  binarySearchRecursive: { worst: (n) => binarySearchRecursive.bind(null, ordered(n), n) },
  groupDigits: { worst: (n) => groupDigits.bind(null, n ** 4) },
  makeFolder: { worst: (n) => makeFolder.bind(null, 'a', 1, empties(n)) },
  folderSize: { worst: deep((n) => folderSize.bind(null, nested(n))) },
  // Half of the folders stay pending while the other half are walked.
  folderSizeWithStack: {
    worst: (n) => folderSizeWithStack.bind(null, makeFolder('a', 1, [...empties(n / 2), nested(n / 2)])),
  },
  pathToFolder: { worst: deep((n) => pathToFolder.bind(null, nested(n), 'b')) },
  checkBeats: { worst: (n) => checkBeats.bind(null, n) },
  drumPatterns: { worst: { prepare: (n) => drumPatterns.bind(null, n), largest: 14 } },
  // The base case and its check add two frames, which would blur the slope at sizes this small.
  countByTwoCalls: { worst: (n) => countByTwoCalls.bind(null, n - 2) },
  countByOneCall: { worst: (n) => countByOneCall.bind(null, n) },
  patternsWithHits: { sparse: { prepare: (n) => patternsWithHits.bind(null, n, 1), largest: 256 } },
} satisfies CostInputs;
