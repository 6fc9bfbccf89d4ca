import { medianBySelection, percentileBySelection } from 'stepwise-dsa';

const minutes = [28, 41, 22, 30, 33, 24, 19, 95, 37];

let total = 0;
for (const time of minutes) total += time;

console.log('mean:', (total / minutes.length).toFixed(1));
console.log('median:', medianBySelection(minutes));
console.log('75th percentile:', percentileBySelection(minutes, 75));
console.log('90th percentile:', percentileBySelection(minutes, 90));
