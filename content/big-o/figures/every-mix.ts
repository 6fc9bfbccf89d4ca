import { listMixPrices } from 'stepwise-dsa';

export default function setup({ prices }: { prices: number[] }) {
  const names = ['F', 'K', 'L', 'P'];

  /** The binary digits of a mix's index say which fruits are in it. */
  function nameOf(mix: number): string {
    return (
      names
        .filter((_, fruit) => Math.floor(mix / 2 ** fruit) % 2 === 1)
        .join('') || 'none'
    );
  }

  /** A cell for every mix, empty until that mix is added. */
  function totalsAfter(added: number): (number | undefined)[] {
    return listMixPrices(prices).map((total, mix) =>
      mix <= added ? total : undefined,
    );
  }

  const mixes = Array.from({ length: 2 ** prices.length }, (_, mix) =>
    nameOf(mix),
  );
  return { names, mixes, totalsAfter };
}
