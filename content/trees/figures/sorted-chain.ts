import { inOrderValues, treeHeight, treeInsert } from 'stepwise-dsa';

export default function setup({ berths }: { berths: number[] }) {
  const root = treeInsert(null, berths[0]);
  const largest = () => inOrderValues(root).at(-1);
  const height = () => treeHeight(root);

  function insertTheOthers(): void {
    for (const berth of berths.slice(1)) treeInsert(root, berth);
  }

  return { root, largest, height, insertTheOthers };
}
