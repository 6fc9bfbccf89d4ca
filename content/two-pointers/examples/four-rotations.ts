import {
  rotateByCycles,
  rotateByReversals,
  rotateByScratch,
  rotateByStepping,
} from 'stepwise-dsa';

const ways = [
  rotateByStepping,
  rotateByScratch,
  rotateByCycles,
  rotateByReversals,
];

for (const k of [3, 0, 12, -1]) {
  const signs: string[] = [];
  for (const rotate of ways) {
    const sign = [...'WARM PIES'];
    rotate(sign, k);
    signs.push(sign.join(''));
  }
  const agree = signs.every((sign) => sign === signs[0]);
  console.log(`k = ${k}:`, agree ? `all give "${signs[0]}"` : signs);
}
