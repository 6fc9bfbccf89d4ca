import { inOrderValues, searchTreeFrom, treeDelete } from 'stepwise-dsa';

const berths = [42, 21, 70, 14, 35, 56, 84, 63];
let root = searchTreeFrom(berths);

for (let turn = 0; turn < berths.length && root !== null; turn++) {
  const leaving = root.value;
  root = treeDelete(root, leaving);
  // inOrderValues lists a search tree from smallest to largest.
  console.log(leaving, 'leaves:', inOrderValues(root).join(' ') || 'empty');
}
