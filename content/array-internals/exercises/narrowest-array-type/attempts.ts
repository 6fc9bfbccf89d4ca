export function right(values: number[]): string {
  const types = [
    Uint8Array,
    Int8Array,
    Uint16Array,
    Int16Array,
    Uint32Array,
    Int32Array,
  ];
  const fitting = types.find((type) =>
    [...new type(values)].every((stored, index) => stored === values[index]),
  );
  return fitting?.name ?? 'Float64Array';
}

export const offByOne = (values: number[]): string =>
  right(values.map((value) => (value > 0 ? value - 1 : value)));

export const constant = (): string => 'Uint8Array';

export const ignoresFractions = (values: number[]): string =>
  right(values.map(Math.trunc));
