import { FixedThirds } from 'stepwise-dsa';

export default function setup({ melody }: { melody: string[] }) {
  const tracks = new FixedThirds<string>(9);

  function playAndErase(): void {
    tracks.push(1, 'G');
    tracks.push(2, 'A');
    for (const note of melody) tracks.push(0, note);
    tracks.pop(1);
  }

  return { tracks, names: ['melody', 'bass', 'chords'], playAndErase };
}
