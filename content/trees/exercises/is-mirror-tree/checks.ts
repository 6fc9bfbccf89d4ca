import type { FunctionChecks } from 'stepwise-checks';
import { isMirrorTree, treeNode, type TreeNode } from 'stepwise-dsa';

type Tree = TreeNode<number> | null;

export default {
  solution: isMirrorTree,
  arguments: 'untouched',
  cases: {
    'equal children': [treeNode(1, treeNode(2), treeNode(2))],
    'different children': [treeNode(1, treeNode(2), treeNode(3))],
    'an empty tree': [null],
    'sides that are copies, not reflections': [
      treeNode(1, treeNode(2, treeNode(2)), treeNode(2, treeNode(2))),
    ],
    'sides that are reflections': [
      treeNode(1, treeNode(2, treeNode(3)), treeNode(2, null, treeNode(3))),
    ],
  },
  random(random, size) {
    const grow = (count: number): Tree => {
      if (count === 0) return null;
      const onLeft = random.integer(0, count - 1);
      return treeNode(
        random.integer(0, 2),
        grow(onLeft),
        grow(count - 1 - onLeft),
      );
    };
    // Now and then, the reflection gets a wrong value or loses a subtree.
    const reflect = (node: Tree): Tree => {
      const luck = random.integer(0, 3 * size);
      if (node === null || luck === 0) return null;
      return treeNode(
        node.value + (luck === 1 ? 1 : 0),
        reflect(node.right),
        reflect(node.left),
      );
    };
    const left = grow(size);
    return [treeNode(1, left, reflect(left))];
  },
} satisfies FunctionChecks<typeof isMirrorTree>;
