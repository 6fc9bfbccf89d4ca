import { makeFolder, type Folder } from 'stepwise-dsa';

export default function setup() {
  const trips = makeFolder('trips', 5, [makeFolder('Oslo', 40)]);
  const pics = makeFolder('pics', 10, [makeFolder('pets', 25), trips]);
  const home = makeFolder('home', 2, [pics, makeFolder('music', 18)]);

  // A figure's moments add each folder to `done` once it is counted.
  return { home, done: new Set<Folder>() };
}
