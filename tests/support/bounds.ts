const TOKEN = /min\(|max\(|log₂?|[A-Za-z]+|[\d.]+|\S/g;
const factorial = (n: number): number => (n <= 1 ? 1 : n * factorial(n - 1));

/** The value of a bound such as `(V + E) log V`, `rows × columns`, `2ⁿ` or `b^d`. */
export function valueOfBound(bound: string, sizes: Record<string, number>): number {
  const tokens: string[] = bound.match(TOKEN) ?? [];
  const take = (...wanted: string[]): string | undefined =>
    wanted.includes(tokens[0]) ? tokens.shift() : undefined;
  const sum = (): number => {
    const value = product();
    const sign = take('+', '-', '−');
    return sign ? value + (sign === '+' ? 1 : -1) * sum() : value;
  };
  const product = (): number => {
    let value = power();
    while (tokens.length > 0 && !'+-−),'.includes(tokens[0])) {
      const isDivision = take('×', '·', '*', '/') === '/';
      value = isDivision ? value / power() : value * power();
    }
    return value;
  };
  const power = (): number => {
    const base = atom();
    if (take('!')) return factorial(base);
    if (take('^')) return base ** atom();
    const exponent = take('²', '³', 'ⁿ');
    return exponent ? base ** (exponent === '²' ? 2 : exponent === '³' ? 3 : sizes.n) : base;
  };
  const atom = (): number => {
    if (take('log', 'log₂')) return take('²') ? Math.log2(power()) ** 2 : Math.log2(power());
    if (take('√')) return Math.sqrt(power());
    const opening = take('(', 'min(', 'max(');
    if (opening) {
      const parts = [sum()];
      while (take(',')) parts.push(sum());
      take(')');
      return opening === 'min(' ? Math.min(...parts) : Math.max(...parts);
    }
    const token = tokens.shift() ?? '';
    const value = /^\d/.test(token) ? Number(token) : sizes[token];
    if (value === undefined)
      throw new Error(`O(${bound}) uses ${token}, but the input gives no size for it.`);
    return value;
  };
  return sum();
}
