const INDEXING = /(\w+)((?:\[[^[\]\n]+\]){1,2})/g;
const VARIABLE = /(?<![\w.#])[a-z]\w*(?![\w.(])|(?<=this\.#?)\w+(?![\w.(])/gi;

/**
 * Reads from source text which variables index an array, by dimension. For
 * `items[middle]` with `middle = (low + high) / 2`, all three count.
 */
export function indexersIn(source: string, arrayName: string): string[][] {
  const axes = [new Set<string>(), new Set<string>()];
  for (const [, name, brackets] of source.matchAll(INDEXING)) {
    if (name !== arrayName) continue;
    brackets
      .slice(1, -1)
      .split('][')
      .forEach((index, axis) => {
        for (const variable of index.match(VARIABLE) ?? []) axes[axis].add(variable);
      });
  }
  for (const [, variable, formula] of source.matchAll(
    /(?:const|let) (\w+) = ([^;\n[]*(?:\/ 2|>> 1)[^;\n]*)/g,
  )) {
    if (axes[0].has(variable)) for (const bound of formula.match(VARIABLE) ?? []) axes[0].add(bound);
  }
  return axes.map((names) => [...names]);
}
