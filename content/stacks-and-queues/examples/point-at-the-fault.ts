import { checkBrackets } from 'stepwise-dsa';

const formulas = ['{(a+b)*[c]}', 'a)+(b', '(a*[b+c)]', '(a*(b+c)'];

for (const formula of formulas) {
  const error = checkBrackets(formula);
  if (error === null) {
    console.log(`${formula} is fine`);
  } else {
    console.log(formula);
    console.log(`${' '.repeat(error.position)}^ ${error.kind}`);
  }
}
