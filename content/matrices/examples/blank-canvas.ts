import {
  floodFillBreadthFirst,
  floodFillDepthFirst,
  floodFillRecursive,
  makeMatrix,
} from 'stepwise-dsa';

// Raise this to 300, and see which of the three gives up.
const side = 20;

const fills = [floodFillBreadthFirst, floodFillDepthFirst, floodFillRecursive];
for (const fill of fills) {
  const picture = makeMatrix(side, side, 0);
  fill(picture, [0, 0], 7);
  const painted = picture.flat().filter((color) => color === 7);
  console.log(fill.name, 'painted', painted.length);
}
