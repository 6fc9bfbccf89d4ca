import { bigIntSum, checkedSum, wrappingSum } from 'stepwise-dsa';

// Two large amounts that cancel, with 90 visitors in between.
const large = Number.MAX_SAFE_INTEGER;
const amounts = [large, 90, -large];

let plain = 0;
for (const amount of amounts) plain += amount;

console.log('plain:', plain);
console.log('32 bits:', wrappingSum(amounts));
console.log('BigInt:', bigIntSum(amounts));
try {
  console.log('checked:', checkedSum(amounts));
} catch (error) {
  console.log('checked:', (error as Error).message);
}
