import { makeMatrix } from 'stepwise-dsa';

interface Input {
  left: number[][];
  right: number[][];
  tile: number;
}

/** The indexes from `start` up to just before `end`. */
interface Span {
  start: number;
  end: number;
}

export default function setup({ left, right, tile }: Input) {
  const lengthOf = ({ start, end }: Span) => end - start;
  const indexesOf = (span: Span) =>
    Array.from({ length: lengthOf(span) }, (_, step) => span.start + step);

  const cellsOf = (down: Span, across: Span) =>
    indexesOf(down).flatMap((row) =>
      indexesOf(across).map((column) => [row, column]),
    );
  const shapeOf = (down: Span, across: Span) =>
    `${lengthOf(down)} × ${lengthOf(across)}`;
  const isCutShort = (...spans: Span[]) =>
    spans.some((span) => lengthOf(span) < tile);

  return {
    product: makeMatrix(left.length, right[0].length, 0),
    cellsOf,
    shapeOf,
    isCutShort,
  };
}
