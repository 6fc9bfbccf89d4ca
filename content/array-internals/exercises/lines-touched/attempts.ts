type Walk = [start: number, count: number, stride: number, lineSize: number];

export function right(...[start, count, stride, lineSize]: Walk): number {
  if (count === 0) return 0;
  const reach = (start % lineSize) + (count - 1) * stride + 1;
  return Math.min(count, Math.ceil(reach / lineSize));
}

export const offByOne = (...[start, count, stride, lineSize]: Walk): number =>
  right(start, count + 1, stride, lineSize);

export const constant = (): number => 2;

export function tooSlow(...[start, count, stride, lineSize]: Walk): number {
  const lines = new Set<number>();
  for (let read = 0; read < count; read++) {
    lines.add(Math.floor((start + read * stride) / lineSize));
  }
  return lines.size;
}

export function tooSlowOnLongStrides(...walk: Walk): number {
  const [, , stride, lineSize] = walk;
  return stride < lineSize ? right(...walk) : tooSlow(...walk);
}
