import { folderSize, makeFolder } from 'stepwise-dsa';

const trips = makeFolder('trips', 5, [makeFolder('Oslo', 40)]);
const pics = makeFolder('pics', 10, [makeFolder('pets', 25), trips]);
const home = makeFolder('home', 2, [pics, makeFolder('music', 18)]);

let total = home.size;
for (const child of home.children) {
  total += child.size;
  for (const grandchild of child.children) {
    total += grandchild.size;
  }
}

console.log('two loops:', total, 'MB');
console.log('recursion:', folderSize(home), 'MB');
