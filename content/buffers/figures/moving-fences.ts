export default function setup() {
  const slots = ['C', 'E', 'D', 'G', 'B', 'A', undefined, undefined, undefined];
  // The slot just past the top of the melody, of the bass and of the chords.
  const ends = [3, 5, 6];

  function pushOnMelody(note: string): void {
    for (let gap = ends[2]; gap > ends[0]; gap--) {
      slots[gap] = slots[gap - 1];
      slots[gap - 1] = undefined;
    }
    slots[ends[0]] = note;
  }

  return { slots, pushOnMelody };
}
