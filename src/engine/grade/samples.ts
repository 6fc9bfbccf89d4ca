import { isObject } from '../values/fields.ts';
import { sourceOf } from '../values/source.ts';
import type { Checks } from './checks.ts';
import { reference, THROWS, withConstructor, type Outcome, type Task } from './task.ts';
import type { Sample } from './verdict.ts';

const MOST_SAMPLES = 6;

const printed = (expression: string): string => `console.log(${expression});`;

/** The reader can change the arguments, and a call that works in place prints them afterward. */
function functionSample(name: string, input: unknown[], { result }: Outcome, isInPlace: boolean): string[] {
  const { setup, expressions } = sourceOf(input);
  const changing = isInPlace ? [...input.keys()].filter((index) => isObject(input[index])) : [];
  const variableFor = (index: number): string => (changing.length > 1 ? `input${index + 1}` : 'input');
  const args = expressions.map((code, index) => (changing.includes(index) ? variableFor(index) : code));
  const call = `${name}(${args.join(', ')})`;
  return [
    ...setup,
    ...changing.map((index) => `const ${variableFor(index)} = ${expressions[index]};`),
    isInPlace && result === undefined ? `${call};` : printed(call),
    ...changing.map((index) => printed(variableFor(index))),
  ];
}

/** Only the operations that give something back are printed. */
function classSample(name: string, input: unknown[], { result }: Outcome, checks: Checks): string[] {
  const [[, ...constructorArgs], ...operations] = withConstructor(input);
  const spell = (args: unknown[]): string => sourceOf(args).expressions.join(', ');
  const creation = `const subject = new ${name}(${spell(constructorArgs)});`;
  if (!Array.isArray(result)) return [creation];
  const isMethod = (member: string): boolean =>
    typeof Object.getOwnPropertyDescriptor(checks.solution.prototype, member)?.value === 'function';
  const statements = operations.map(([member, ...args], index) => {
    const use = isMethod(member) ? `subject.${member}(${spell(args)})` : `subject.${member}`;
    const given: unknown = result[index + 1];
    if (given === THROWS) return `try { ${printed(use)} } catch (error) { ${printed('String(error)')} }`;
    return given === undefined ? `${use};` : printed(use);
  });
  return [creation, ...statements];
}

/** The named cases that Run and Step through can use. One too large to show whole is left out, unless it is the first. */
export function samplesOf(checks: Checks, name: string, task: Task): Sample[] {
  return Object.entries<unknown[]>(checks.cases)
    .filter(([, input], index) => index === 0 || !task.showInput(input).includes('…'))
    .slice(0, MOST_SAMPLES)
    .map(([caseName, input]) => {
      const outcome = reference(task, checks, input);
      const lines = checks.arguments
        ? functionSample(name, input, outcome, checks.arguments === 'in-place')
        : classSample(name, input, outcome, checks);
      return { name: caseName, code: lines.join('\n') };
    });
}
