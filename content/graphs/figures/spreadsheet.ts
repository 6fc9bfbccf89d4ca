/** An arrow from each cell to the cells whose formulas use it. */
export const USES: [string, string][] = [
  ['qty', 'net'],
  ['qty', 'kg'],
  ['net', 'sum'],
  ['net', 'tax'],
  ['tax', 'sum'],
  ['kg', 'fee'],
  ['fee', 'sum'],
];
