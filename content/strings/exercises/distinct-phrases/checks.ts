import type { FunctionChecks } from 'stepwise-checks';
import { countDistinctSubstrings, suffixArrayByDoubling } from 'stepwise-dsa';

const indexed = (text: string): [string, number[]] => [
  text,
  suffixArrayByDoubling(text),
];

export default {
  solution: countDistinctSubstrings,
  arguments: 'untouched',
  cases: {
    'a tune with one repeat': indexed('GAG'),
    'one note over and over': indexed('GGGG'),
    'a tune with no repeat': indexed('GABC'),
    'an empty tune': indexed(''),
  },
  random: (random, size) => indexed(random.text(size, 'GAB')),
  growth: {
    time: 'n',
    input: (n, every) => indexed(every.text(n, { alphabet: 'GABCDEF' })),
    largest: 1024,
  },
} satisfies FunctionChecks<typeof countDistinctSubstrings>;
