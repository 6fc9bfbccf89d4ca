// Data from a form or a file can hold anything, whatever its type says.
const imported = [2.7, '3', 'three'] as number[];

const plain = [...imported];
const typed = new Int32Array(imported);
console.log('plain:', plain, 'second plus 1:', plain[1] + 1);
console.log('typed:', [...typed], 'second plus 1:', typed[1] + 1);

for (const make of [() => new Array(-1), () => new Int32Array(-1)]) {
  try {
    make();
  } catch (error) {
    console.log('length -1:', (error as Error).name);
  }
}
