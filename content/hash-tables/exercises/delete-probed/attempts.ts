type Slots = (number | null)[];

function search(slots: Slots, key: number): number {
  let slot = key % slots.length;
  while (slots[slot] !== null && slots[slot] !== key)
    slot = (slot + 1) % slots.length;
  return slot;
}

function closeUp(slots: Slots, key: number, slack: number): void {
  const { length } = slots;
  let hole = search(slots, key);
  if (slots[hole] === null) return;
  slots[hole] = null;
  for (
    let at = (hole + 1) % length;
    slots[at] !== null;
    at = (at + 1) % length
  ) {
    const fromHome = (at - ((slots[at] as number) % length) + length) % length;
    if (fromHome < ((at - hole + length) % length) + slack) continue;
    slots[hole] = slots[at];
    slots[at] = null;
    hole = at;
  }
}

export const right = (slots: Slots, key: number): void =>
  closeUp(slots, key, 0);

export const offByOne = (slots: Slots, key: number): void =>
  closeUp(slots, key, 1);

export const constant = (): null => null;

export function tooSlow(slots: Slots, key: number): void {
  if (!slots.includes(key)) return;
  const kept = slots.filter(
    (each): each is number => each !== null && each !== key,
  );
  slots.fill(null);
  for (const each of kept) slots[search(slots, each)] = each;
}

export function tooSlowWhenAbsent(slots: Slots, key: number): void {
  for (let tried = 0; tried < slots.length; tried++) {
    if (slots[(key + tried) % slots.length] === key) return right(slots, key);
  }
}
