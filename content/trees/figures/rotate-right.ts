import { searchTreeFrom, treeHeight } from 'stepwise-dsa';

export default function setup({ orders }: { orders: number[] }) {
  const upper = searchTreeFrom(orders);
  if (!upper?.left) throw new RangeError('The root needs a left child.');
  const lower = upper.left;

  /** The picture hangs from the old top until the lifted child links to it. */
  const currentTop = () => (lower.right === upper ? lower : upper);

  return {
    upper,
    middle: lower.right,
    heightBefore: treeHeight(upper),
    currentTop,
  };
}
