import {
  dedupeSorted,
  mergeBackward,
  removeValueInPlace,
  reverseInPlace,
} from 'stepwise-dsa';

const pulses = [72, 0, 75, 0, 0, 75, 81, 88];

removeValueInPlace(pulses, 0);
console.log('no zeros:', pulses.join(' '));

dedupeSorted(pulses);
console.log('no repeats:', pulses.join(' '));

const extra = [74, 85, 90];
const count = pulses.length;
pulses.length += extra.length;
mergeBackward(pulses, count, extra);
console.log('merged:', pulses.join(' '));

reverseInPlace(pulses);
console.log('highest first:', pulses.join(' '));
