import type { FunctionChecks } from 'stepwise-checks';
import { fewestSlots } from 'stepwise-dsa';

export default {
  solution: fewestSlots,
  arguments: 'untouched',
  cases: {
    'hashes that collide in small tables': [[10, 22, 35]],
    'a negative hash': [[-1, 5]],
    'no hashes': [[]],
    'one hash': [[-40]],
    'hashes that differ only in sign': [[-3, 3, -1]],
    'as many slots as hashes': [[4, 5, 6]],
    'a size that works although the next ones fail': [[0, 315]],
  },
  random: (random, size) => [random.distinct(size, -60, 60)],
} satisfies FunctionChecks<typeof fewestSlots>;
