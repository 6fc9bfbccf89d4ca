import fc from 'fast-check';

const one = (...choices) => fc.constantFrom(...choices);
const some = (part, most) => fc.array(part, { minLength: 1, maxLength: most });

/** A template whose holes are generators. */
const code = (texts, ...holes) =>
  fc.tuple(...holes).map((parts) => texts.reduce((all, text, at) => all + parts[at - 1] + text));

const gap = one(' ', ' ', ' ', '\n', ' /* c */ ', ' // c\n');
const end = one(';', ';\n', '\n', '\n');
const type = one(
  'any',
  'number',
  'number[]',
  'Array<Array<number>>',
  '{ a: 1 }',
  'A.B',
  '1 | -2',
  '(() => void)',
  'typeof a',
  '[a: 1, b?: 2]',
  '`a${string}`',
  '{\n a: 1;\n }',
  'keyof A',
);
const operator = one(...'+ - * / % ** << >> >>> < > <= >= == !== & | ^ && || ,'.split(' '));

const { expression } = fc.letrec((tie) => {
  const [inner, operand] = [tie('expression'), tie('operand')];
  return {
    operand: fc.oneof(
      { depthSize: 'small', maxDepth: 5 },
      one('a', 'b', 'c', '2', '7', 'o.a', 'o?.a', 'a!', 'o!.a!', '"3"', 'a++', '`1`'),
      code`(${inner})`,
      code`${one('-', '+', '!', '~', 'typeof ')}${operand}`,
      code`<${type}>${one('', ' ', '\n')}${operand}`,
      code`id<${type}>(${inner})`,
      code`[${inner}][0]!`,
      code`<any>{ a: (${inner}) }.a`,
      code`(${one('', '<T>', '<T,>\n')}(p?: ${type})${one('', ': any', ':\nany')} =>${gap}${inner})()`,
      code`(function ()${one('', ': any')} { return ${inner} })()`,
    ),
    expression: fc.oneof(
      { depthSize: 'small', maxDepth: 5 },
      operand,
      code`${inner}${gap}${operator}${gap}${inner}`,
      code`${inner} ${one('as', 'satisfies')}${gap}${type}`,
      code`${operand} ${operator} ${operand} as ${type} ${operator} ${inner}`,
      code`${inner} ? ${inner} : ${inner}`,
    ),
  };
});

const declaration = one(
  'type T = number',
  'interface I { a: 1 }',
  'declare const d: number',
  'declare function g(): void',
  'declare class D { a: 1 }',
  'declare enum F { A }',
  'type U<T> = T extends 1 ? 2 : 3',
  'declare namespace N { const a: 1 }',
);

const statement = fc.oneof(
  code`log(${expression})`,
  code`c = ${expression}`,
  code`var v: ${type}${one('', ' = a', ' = id', ' = id as any')}`,
  declaration,
  code`if (${one('a', '!a')}) ${declaration}`,
  one(
    '(log)(1)',
    '[1, 2].forEach((x) => log(x))',
    '`${log(3)}`',
    '+log(4)',
    '-log(5)',
    '/1/.test(log(6))',
    '++b',
    'c = id',
    '{ log(7) }',
  ),
  code`function f(x: 1): 1${end}function f(this: any, x?: any) { return x }`.map((text) => `{ ${text} }`),
);

const modifiers = one(
  '',
  '',
  'public ',
  'private ',
  'readonly ',
  'protected readonly ',
  'static ',
  'private static ',
  'static readonly ',
  'public override ',
);
const key = one(
  'x',
  'y',
  'z',
  'get',
  'set',
  'static',
  'async',
  'declare',
  'readonly',
  'type',
  '"q r"',
  '5',
  '[k]',
  '[k + 1]',
);
const member = fc.oneof(
  code`${modifiers}${key}${one('', '?', '!')}${one('', ': number', ': Array<number>')}${one('', ' = 1', ' = a as any', ' = id', ' = a!')}`,
  code`${one('', 'private ', 'static ', 'public static ')}${one('', '*', 'async ', 'get ', 'async *')}${key}()${one('', ': any')} { return 1 }`,
  code`${one('declare ', 'abstract ', 'private declare ', 'declare readonly ', 'protected abstract ')}${key}: ${type}`,
  code`${one('', 'abstract ', 'private ')}${key}${one('', '?', '<T>')}(): ${type}`,
  one('[key: string]: any', '#p: number = 1', 'static { log(8) }', 'abstract get g(): 1'),
);
const parameters = one(
  '',
  'public p: number',
  'p = 1, private readonly q?: Map<1, 2>',
  'readonly q = [1, 2], protected p?: 1,',
);
const members = fc.array(code`${member}${end}`, { maxLength: 3 }).map((all) => all.join(''));
const aClass = code`abstract class C<T> extends Base<T> ${one('', 'implements I, J<T> ')}{
${members}${one('', 'constructor();\n', 'private constructor(p: 1)\n')}constructor(${parameters}) { ${one('', 'log(9);')} super()${end} log({ ...this }) }
${members}}
log(describe(C), describe(C.prototype), describe(new C(3, 4)))`;

const initializer = one(
  '',
  '',
  ' = 5',
  ' = -1',
  ' = 1 << 2',
  ' = "s"',
  ' = `t`',
  ' = "s" + "t"',
  ' = "abc".length',
  ' = (1 as number) + 2',
  ' = 1.5',
);
const anEnum = fc
  .tuple(
    one('', 'const '),
    fc.shuffledSubarray(['A', 'B', 'E', '"c-d"', 'default', 'a'], { minLength: 1 }),
    fc.infiniteStream(initializer),
    gap,
    one('', ','),
  )
  .map(([kind, keys, initializers, space, comma]) => {
    let countsOn = true;
    const lines = keys.map((name) => {
      const value = initializers.next().value || (countsOn ? '' : ' = 0');
      countsOn = !/["`]|as/.test(value);
      return name + value;
    });
    const copy = /^[ABEa]$/.test(keys[0]) ? `, Z = ${keys[0]}` : '';
    return `${kind}enum E {${space}${lines.join(`,${space}`)}${copy}${comma} }\nlog(Object.entries(E))`;
  });

/** What the generated programs may use. `log` is for the test to give. */
export const PRELUDE = `let a = 12, b = 5, c = 3, k = 'k'; const o = { a: 4 }, id = (x) => x; class Base {}
const describe = (value) => Object.entries(Object.getOwnPropertyDescriptors(value)).map(([name, { value, get }]) => [name, typeof get, typeof value === 'function' ? value.constructor.name : value]);\n`;

/** Programs that put types where deleting them could change the meaning. Not all are valid. */
export const PROGRAMS = {
  expressions: code`log(${expression})`,
  statements: some(code`${statement}${end}`, 5).map((all) => `${all.join('')};log(a, b, c)`),
  classes: aClass,
  enums: anEnum,
};
