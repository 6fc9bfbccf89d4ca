import { buildDirectedGraph } from 'stepwise-dsa';
import { USES } from './spreadsheet.ts';

export default function setup() {
  const graph = buildDirectedGraph([...USES, ['sum', 'fee']]);
  return { graph };
}
