import { runJobs, type Job } from 'stepwise-dsa';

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

// For Measure: n jobs of one turn each.
export { runJobs };
export function input(n: number): [Job[], number] {
  const jobs: Job[] = [];
  for (let job = 0; job < n; job++) jobs.push({ name: `${job}`, seconds: 2 });
  return [jobs, 2];
}
