import { requireWhole } from './require-whole.ts';

/**
 * The addresses read by several passes over n cells, when every pass is made
 * over one chunk before the next chunk is touched.
 *
 * @time O(n × passes)
 * @space O(n × passes)
 */
export function addressesByChunks(
  length: number,
  passes: number,
  chunk: number,
): number[] {
  requireWhole('The length', length);
  requireWhole('The number of passes', passes);
  requireWhole('The chunk size', chunk, 1);
  const addresses: number[] = [];
  for (let start = 0; start < length; start += chunk) {
    const end = Math.min(start + chunk, length);
    for (let pass = 0; pass < passes; pass++) {
      for (let address = start; address < end; address++) {
        addresses.push(address);
      }
    }
  }
  return addresses;
}
