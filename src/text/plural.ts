// The first formatter takes tens of milliseconds to make, which should not fall on a click.
const { format } = new Intl.NumberFormat('en-US');

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${format(count)} ${count === 1 ? one : many}`;
}
