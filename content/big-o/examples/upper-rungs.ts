import { countInStock, listBlends, listMixPrices } from 'stepwise-dsa';

export { countInStock, listBlends, listMixPrices };

export function input(n: number): [number[], number[]] {
  const codes = Array.from({ length: n }, (_, index) => index);
  return [codes, codes];
}
