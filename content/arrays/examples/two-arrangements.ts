import { readFromNotes } from 'stepwise-dsa';

const day = 5;

// The drawer: notes in no order.
const days = [3, 0, 6, 2, 4, 5, 1];
const readings = [75, 64, 66, 63, 79, 72, 70];
console.log('drawer:', readFromNotes(days, readings, day));

// The boxes: day 0, day 1, day 2, ...
const week = [64, 70, 63, 75, 79, 72, 66];
console.log('array:', week[day]);
