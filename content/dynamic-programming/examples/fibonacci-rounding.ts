import { fibonacciBigInt, fibonacciTwoVariables } from 'stepwise-dsa';

for (const n of [78, 79]) {
  const plain = fibonacciTwoVariables(n);
  console.log(`n = ${n}, safe: ${Number.isSafeInteger(plain)}`);
  console.log(`  number ${plain}`);
  console.log(`  BigInt ${fibonacciBigInt(n)}`);
}
