import {
  pairSumsByLoops,
  pairSumsByMap,
  pairSumsByPointers,
  pairSumValues,
  threeSum,
} from 'stepwise-dsa';

const pegs = [1, 1, 1, 1];
console.log('by loops:', pairSumsByLoops(pegs, 2).length);
console.log('by a map:', pairSumsByMap(pegs, 2).length);
console.log('by pointers:', pairSumsByPointers(pegs, 2).length);
console.log('value pairs:', pairSumValues(pegs, 2));

const pile = [31, 14, 35, 21, 14, 38, 31];
console.log('triples:', threeSum(pile, 66));
console.log('the pile afterward:', pile.join(' '));
