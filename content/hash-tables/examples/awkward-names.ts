const names = ['wren', 'constructor', '__proto__'];

const object: Record<string, number> = {};
for (const name of names) {
  object[name] = (object[name] ?? 0) + 10;
  console.log(`object, ${name}: ${object[name]}`);
}

const scores = new Map<string, number>();
for (const name of names) {
  scores.set(name, (scores.get(name) ?? 0) + 10);
  console.log(`Map, ${name}: ${scores.get(name)}`);
}
