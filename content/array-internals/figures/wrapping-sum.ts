export default function setup({ amounts }: { amounts: number[] }) {
  /** The true total of the first `count` amounts. */
  const exact = (count: number): number =>
    amounts.slice(0, count).reduce((sum, each) => sum + each, 0);
  const written = (number: number): string => number.toLocaleString('en-US');

  return { exact, written };
}
