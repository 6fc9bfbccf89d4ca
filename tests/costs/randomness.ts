import {
  drawIndex,
  FreshPicker,
  mergeReservoirs,
  pickByWalking,
  RandomSet,
  reservoirSample,
  sampleByStoring,
  seededRandom,
  shuffleByDrawing,
  shuffleByRandomSort,
  shuffleBySwappingAnywhere,
  shuffleInPlace,
  tallyShuffles,
} from 'stepwise-dsa';
import type { CostInputs } from '../../src/engine/measure/claims.ts';

const upTo = (n) => Array.from({ length: n }, (_, index) => index);
const filled = (n, value) => new Array(n).fill(value);
const withK = (prepare) => ({ worst: { prepare, sizes: (n) => ({ k: n }) } });

const shuffling = (shuffle) => (n) => shuffle.bind(null, upTo(n));

const on = (Class, method, argument) => (n) => {
  const set = new Class();
  for (const item of upTo(n)) set.add(item);
  return set[method].bind(set, argument);
};

export default {
  seededRandom: { worst: (n) => () => seededRandom(n)() },
  drawIndex: { worst: (n) => drawIndex.bind(null, n, seededRandom(n)) },
  shuffleByDrawing: { average: shuffling(shuffleByDrawing) },
  shuffleInPlace: { worst: shuffling(shuffleInPlace) },
  shuffleBySwappingAnywhere: { worst: shuffling(shuffleBySwappingAnywhere) },
  shuffleByRandomSort: { worst: shuffling(shuffleByRandomSort) },
  tallyShuffles: {
    worst: {
      prepare: (n) => tallyShuffles.bind(null, shuffleInPlace, 'AB', n, seededRandom(n)),
      sizes: (n) => ({ trials: n }),
    },
  },

  sampleByStoring: { worst: (n) => sampleByStoring.bind(null, upTo(n), 3) },
  reservoirSample: {
    worst: { prepare: (n) => reservoirSample.bind(null, upTo(n), n / 2), sizes: (n) => ({ k: n / 2 }) },
  },
  mergeReservoirs: withK((n) => {
    const sample = { kept: filled(n, 'a'), seen: 2 * n };
    return mergeReservoirs.bind(null, sample, sample, filled(n, 0.5));
  }),

  pickByWalking: { average: (n) => pickByWalking.bind(null, new Set(upTo(n)), () => 0.5) },
  'RandomSet.has': { average: on(RandomSet, 'has', -1) },
  'RandomSet.add': { average: on(RandomSet, 'add', -1) },
  'RandomSet.delete': { average: on(RandomSet, 'delete', 1) },
  'RandomSet.pick': { worst: (n) => on(RandomSet.bind(null, seededRandom(n)), 'pick', undefined)(n) },
  'RandomSet.iterator': {
    worst(n) {
      const iterator = on(RandomSet, Symbol.iterator, undefined)(n);
      return () => {
        const members = iterator();
        while (!members.next().done);
      };
    },
  },
  'FreshPicker.add': { average: on(FreshPicker, 'add', -1) },
  'FreshPicker.delete': { average: on(FreshPicker, 'delete', 1) },
  'FreshPicker.pick': { average: on(FreshPicker, 'pick', 0.5) },
} satisfies CostInputs;
