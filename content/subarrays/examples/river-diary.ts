import {
  shortestWindowReaching,
  windowAverages,
  windowMaxima,
  windowMinima,
  windowsWithSum,
} from 'stepwise-dsa';

const miles = [9, 15, 6, 3, 0, 12, 18, 6];

console.log('averages:', windowAverages(miles, 3).join(' '));
console.log('longest days:', windowMaxima(miles, 3).join(' '));
console.log('shortest days:', windowMinima(miles, 3).join(' '));
console.log('quickest 30 miles:', shortestWindowReaching(miles, 30));
console.log('exactly 30 miles:', windowsWithSum(miles, 30));
console.log('zeros:', windowsWithSum([0, 1, 0], 1));
