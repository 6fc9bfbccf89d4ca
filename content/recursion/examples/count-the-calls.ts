let calls = 0;

function twoCalls(beats: number): number {
  calls++;
  if (beats === 0) return 1;
  return twoCalls(beats - 1) + twoCalls(beats - 1);
}

function oneCall(beats: number): number {
  calls++;
  if (beats === 0) return 1;
  const shorter = oneCall(beats - 1);
  return shorter + shorter;
}

for (const beats of [3, 10, 20]) {
  calls = 0;
  console.log(`${beats} beats have ${oneCall(beats)} patterns`);
  console.log(`  asking once: ${calls} calls`);
  calls = 0;
  twoCalls(beats);
  console.log(`  asking twice: ${calls} calls`);
}
