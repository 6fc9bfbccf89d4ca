import { inOrderValues, searchTreeFrom, type TreeNode } from 'stepwise-dsa';

export default function setup({ plants }: { plants: string[] }) {
  const counted: string[] = [];
  const write = (name: string) => counted.push(name);
  const sizeOf = (top: TreeNode<string> | null) => inOrderValues(top).length;

  return { root: searchTreeFrom(plants), counted, write, sizeOf };
}
