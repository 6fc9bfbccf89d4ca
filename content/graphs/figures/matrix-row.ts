import { buildAdjacencyMatrix, type GraphEdge } from 'stepwise-dsa';

export default function setup() {
  const islands = ['Arn', 'Bru', 'Cay', 'Dun', 'Eid'];
  const ferries: GraphEdge[] = [
    ['Arn', 'Bru'],
    ['Arn', 'Cay'],
    ['Bru', 'Cay'],
    ['Cay', 'Dun'],
    ['Dun', 'Eid'],
  ];
  return { islands, matrix: buildAdjacencyMatrix(ferries, islands) };
}
