function trade(labels: string[], a: number, b: number): void {
  const held = labels[a];
  labels[a] = labels[b];
  labels[b] = held;
}

function group(labels: string[], grades: string): void {
  let end = labels.length;
  for (const grade of grades) {
    for (let at = end - 1; at >= 0; at--) {
      if (labels[at][0] === grade) trade(labels, at, --end);
    }
  }
}

export const right = (labels: string[]): void => group(labels, 'DCB');

export const offByOne = (labels: string[]): void => group(labels, 'DC');

export function constant(labels: string[]): void {
  labels.fill('A1');
}

export function forbidden(labels: string[]): void {
  labels.sort();
}

export function tooSlow(labels: string[]): void {
  for (let next = 1; next < labels.length; next++) {
    for (let at = next; at > 0 && labels[at][0] < labels[at - 1][0]; at--)
      trade(labels, at, at - 1);
  }
}

export function tooBig(labels: string[]): void {
  const grouped = [...'ABCD'].flatMap((grade) =>
    labels.filter((label) => label[0] === grade),
  );
  grouped.forEach((label, index) => (labels[index] = label));
}
