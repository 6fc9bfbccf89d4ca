export default function setup({ amounts }: { amounts: number[] }) {
  const start = 2 ** 53 - 2;
  const total = { plain: start, exact: BigInt(start) };

  function addBothWays(): void {
    for (let index = 0; index < amounts.length; index++) {
      const before = total.plain;
      total.plain = before + amounts[index];
      total.exact += BigInt(amounts[index]);
    }
  }

  return { total, addBothWays };
}
