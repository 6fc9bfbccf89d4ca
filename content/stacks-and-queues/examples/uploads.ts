import { runJobs } from 'stepwise-dsa';

const uploads = [
  { name: 'clip', seconds: 5 },
  { name: 'note', seconds: 1 },
  { name: 'photo', seconds: 3 },
];

for (const turn of [Infinity, 4, 2]) {
  console.log(`Turns of ${turn}`);
  for (const [name, time] of runJobs(uploads, turn)) {
    console.log(`  ${name} is done at ${time}`);
  }
}
