import { buildDirectedGraph } from 'stepwise-dsa';

export default function setup() {
  const graph = buildDirectedGraph([
    ['qty', 'net'],
    ['qty', 'kg'],
    ['net', 'sum'],
    ['net', 'tax'],
    ['tax', 'sum'],
    ['kg', 'fee'],
    ['fee', 'sum'],
    ['sum', 'fee'],
  ]);
  return { graph };
}
