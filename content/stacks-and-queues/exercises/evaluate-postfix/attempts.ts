type Token = number | string;

const apply = (operator: string, a: number, b: number): number =>
  operator === '+' ? a + b : operator === '-' ? a - b : a * b;

function evaluate(tokens: Token[], combine: typeof apply): number {
  const values: number[] = [];
  for (const token of tokens) {
    if (typeof token === 'number') values.push(token);
    else if (values.length < 2) throw new Error('Too few values.');
    else
      values.push(combine(token, ...(values.splice(-2) as [number, number])));
  }
  if (values.length !== 1) throw new Error('Not one value.');
  return values[0];
}

export const right = (tokens: Token[]): number => evaluate(tokens, apply);

export const backward = (tokens: Token[]): number =>
  evaluate(tokens, (operator, a, b) => apply(operator, b, a));

export const offByOne = (tokens: Token[]): number => right(tokens.slice(0, -1));

export const constant = (): number => 10;

export function tooSlow(tokens: Token[]): number {
  const rest = [...tokens];
  for (
    let at;
    (at = rest.findIndex((token) => typeof token === 'string')) >= 2;
  ) {
    rest.splice(at - 2, 3, right(rest.slice(at - 2, at + 1)));
  }
  return right(rest);
}
