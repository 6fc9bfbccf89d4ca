import {
  isCompleteTree,
  isFullTree,
  isPerfectTree,
  treeHeight,
  treeNode,
} from 'stepwise-dsa';

const left = treeNode(21, treeNode(14), treeNode(35));
const right = treeNode(63);
const root = treeNode(42, left, right);

console.log('height:', treeHeight(root));
console.log('full:', isFullTree(root));
console.log('complete:', isCompleteTree(root));
console.log('perfect:', isPerfectTree(root));
