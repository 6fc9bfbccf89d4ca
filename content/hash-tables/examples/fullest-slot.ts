import { hashBySum, hashText, spreadKeys } from 'stepwise-dsa';

const labels: string[] = [];
for (let number = 0; number < 1000; number++) {
  labels.push('crate-' + String(number).padStart(3, '0'));
}

function report(name: string, hashOf: (key: string) => number): void {
  let used = 0;
  let fullest = 0;
  for (const keys of spreadKeys(labels, 1000, hashOf)) {
    if (keys.length > 0) used++;
    fullest = Math.max(fullest, keys.length);
  }
  console.log(`${name}: slots used ${used}, fullest holds ${fullest}`);
}

report('length', (key) => key.length);
report('hashBySum', hashBySum);
report('hashText', hashText);
