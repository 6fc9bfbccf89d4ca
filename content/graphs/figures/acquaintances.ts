import { buildGraph } from 'stepwise-dsa';

export default function setup() {
  const friends = buildGraph([
    ['Ana', 'Ben'],
    ['Ana', 'Cal'],
    ['Ben', 'Cal'],
    ['Ben', 'Dev'],
    ['Cal', 'Eve'],
    ['Dev', 'Flo'],
    ['Flo', 'Gus'],
    ['Eve', 'Gus'],
  ]);
  return { friends };
}
