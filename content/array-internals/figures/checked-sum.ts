import { checkedAdd } from 'stepwise-dsa';

export default function setup({ amounts }: { amounts: number[] }) {
  const tally = { total: Number.MAX_SAFE_INTEGER - 2, isRefused: false };

  function addUntilRefused(): void {
    for (let index = 0; index < amounts.length && !tally.isRefused; index++) {
      try {
        tally.total = checkedAdd(tally.total, amounts[index]);
      } catch {
        tally.isRefused = true;
      }
    }
  }

  return { tally, addUntilRefused };
}
