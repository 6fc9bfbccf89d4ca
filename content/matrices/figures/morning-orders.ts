import { compressRows, toCoordinateList } from 'stepwise-dsa';

export default function setup() {
  const packets = [
    [0, 2, 0, 0, 1],
    [0, 0, 0, 0, 0],
    [3, 0, 0, 1, 0],
    [0, 4, 0, 0, 0],
  ];
  return {
    orders: compressRows(toCoordinateList(packets), 4, 5),
    totals: [0, 0, 0, 0],
  };
}
