import { range, type Random } from '../../src/engine/random.ts';

/** A random program that always ends. It leaves out braces and semicolons, where rewriting goes wrong. */
export function randomProgram(random: Random) {
  let serial = 0;
  const choose = (choices, depth) => random.pick(depth > 0 ? choices : choices.slice(0, 4))();
  const value = (depth) => {
    const inner = () => value(depth - 1);
    return choose(
      [
        () => String(random.integer(0, 9)),
        () => random.pick(['a', 'b']),
        () => 'a++',
        () => 'items.length',
        () => `(${inner()} ${random.pick(['+', '-', '%', '<', '&&', '??', ','])} ${inner()})`,
        () => `(${inner()} ? ${inner()} : ${inner()})`,
        () => `(items[${inner()} & 3] = ${inner()})`,
        () => `(box.n += ${inner()})`,
        () => `(a -= ${inner()})`,
        () => `items[${inner()} & 3]`,
        () => `(box.list ??= [])[${inner()} & 1]?.x.y`,
        () => `(delete box.none?.[${inner()}], typeof missing, !${inner()})`,
        () => `items.slice(${inner()} & 1).map((x) => x + ${inner()}).length`,
        () => `box.none?.slice(${inner()}).length`,
        () => `items.push(${inner()})`,
        () => `Math.max(...items.slice(0, 2), ${inner()})`,
        () => `((a = b, ...rest) => ${inner()})(${inner()}, 1)`,
        () => `(function () {${block(depth - 1)}\nreturn ${inner()}})()`,
        () => `[...(function* () { yield ${inner()}; yield })()].length`,
        () => `new (class { #n = ${inner()}; get n() { return this.#n } })().n`,
      ],
      depth,
    );
  };
  const statement = (depth, label) => {
    const [inner, id] = [() => statement(depth - 1, label), `v${serial++}`];
    return choose(
      [
        () => `log(${value(2)})`,
        () => `b = ${value(2)}`,
        () => 'log([a, b] = [b, a])',
        () => (label ? `${random.pick(['break', 'continue'])} ${label}` : 'log(a)'),
        () => `if (${value(1)}) ${inner()}`,
        () => `if (${value(1)}) {${inner()}} else ${inner()}`,
        () => `${id}: for (let i = 0; i < 3; i++) ${statement(depth - 1, id)}`,
        () => `${id}: for (const [a2, ...more] of [[1, 2], [3]]) ${statement(depth - 1, id)}`,
        () => `{let ${id} = 2\n${id}: while (${id}--) ${statement(depth - 1, id)}}`,
        () => `{let ${id} = 2; do {${inner()}} while (--${id})}`,
        () => `{log(b); let a = ${random.integer(0, 9)}\n${block(depth - 1, label)}}`,
        () => `switch (${value(1)}) { case 0: ${inner()}\ncase 1: let ${id} = 1; break\ndefault: ${inner()}}`,
        () => `try {${block(depth - 1, label)}} catch (error) {log(String(error))} finally {${inner()}}`,
        () =>
          `if (${value(0)} > 6) ${random.pick(['throw new RangeError("r" + a)', 'box.none.x', 'log([...box.n])', 'box.n.slice(1)', 'items[9].push(1)', 'items[0].none()', 'for (const x of items[9]) a++'])}`,
      ],
      depth,
    );
  };
  const block = (depth, label?) =>
    range(random.integer(1, 3))
      .map(() => statement(depth, label))
      .join('\n');
  return `function main(log) {let a = 1, b = 2; const items = [3, 1], box = { n: 0 }\n${block(3)}\nreturn [a, b, items, box]}`;
}
