import {
  buildPrefixSums,
  countSubarraysWithSum,
  sumFromPrefixes,
} from 'stepwise-dsa';

const changes = [3, -1, 4, -3, 2, 1, -4, 3];
const prefixes = buildPrefixSums(changes);

console.log('aboard:', prefixes.join(' '));
console.log('stops 2 to 5:', sumFromPrefixes(prefixes, 2, 5));
console.log('stops 0 to 3:', sumFromPrefixes(prefixes, 0, 3));
console.log('stretches that gain 3:', countSubarraysWithSum(changes, 3));
console.log('in [1, -1, 3]:', countSubarraysWithSum([1, -1, 3], 3));
console.log('in [0, 1, 0]:', countSubarraysWithSum([0, 1, 0], 1));
