export default function setup({ pixels }: { pixels: number[][] }) {
  const names = ['red', 'green', 'blue', 'opacity'];
  const image = pixels.map(([red, green, blue, opacity]) => ({
    red,
    green,
    blue,
    opacity,
  }));

  /** A row for each field, whose cells are empty until they are copied. */
  function fieldsAfter(copies: number): (number | undefined)[][] {
    return names.map((_, row) =>
      pixels.map((pixel, column) =>
        row * pixels.length + column < copies ? pixel[row] : undefined,
      ),
    );
  }

  return { names, image, fieldsAfter };
}
