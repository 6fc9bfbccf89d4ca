type Vector = { indexes: number[]; values: number[] };

export function right(first: Vector, second: Vector): Vector {
  const pairs: number[][] = [];
  let next = 0;
  const takeBefore = (limit: number): void => {
    for (; second.indexes[next] < limit; next++) {
      pairs.push([second.indexes[next], second.values[next]]);
    }
  };
  first.indexes.forEach((index, place) => {
    takeBefore(index);
    const other = second.indexes[next] === index ? second.values[next++] : 0;
    pairs.push([index, first.values[place] + other]);
  });
  takeBefore(Infinity);
  const kept = pairs.filter(([, value]) => value !== 0);
  return {
    indexes: kept.map(([index]) => index),
    values: kept.map(([, value]) => value),
  };
}

export const offByOne = (first: Vector, second: Vector): Vector =>
  right(first, { ...second, indexes: second.indexes.slice(0, -1) });

export const constant = (): Vector => ({ indexes: [], values: [] });

export function tooSlow(first: Vector, second: Vector): Vector {
  const at = ({ indexes, values }: Vector, index: number): number =>
    values[indexes.indexOf(index)] ?? 0;
  const { indexes } = right(first, second);
  return {
    indexes,
    values: indexes.map((index) => at(first, index) + at(second, index)),
  };
}
