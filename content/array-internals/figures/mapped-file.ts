import { MappedFile } from 'stepwise-dsa';

export default function setup({ reads }: { reads: number[] }) {
  const file = new MappedFile(
    [12, 80, 35, 64, 90, 7, 41, 58, 23, 76, 69, 30, 85, 19, 52, 47],
    4,
  );

  function readPixels(): void {
    for (const wanted of reads) {
      /* eslint-disable @typescript-eslint/no-unused-vars -- the moments read them */
      const before = file.pagesLoaded;
      const pixel = file.get(wanted);
      /* eslint-enable @typescript-eslint/no-unused-vars */
    }
  }

  return { file, readPixels };
}
