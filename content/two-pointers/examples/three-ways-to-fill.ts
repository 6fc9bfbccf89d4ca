import {
  trappedWaterByMaxima,
  trappedWaterByPointers,
  trappedWaterByStack,
  waterDepths,
} from 'stepwise-dsa';

const wall = [2, 0, 4, 1, 2, 1, 5, 1, 3];

console.log('depths:', waterDepths(wall).join(' '));
console.log('by maxima:', trappedWaterByMaxima(wall));
console.log('by pointers:', trappedWaterByPointers(wall));
console.log('by a stack:', trappedWaterByStack(wall));
