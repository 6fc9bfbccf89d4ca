import { preview } from '../../src/engine/values/preview.ts';

/** A computed value as prose spells it. */
export function formatValue(value: unknown): string {
  if (typeof value === 'number' || typeof value === 'bigint')
    return value.toLocaleString('en-US', { maximumFractionDigits: 3 });
  return typeof value === 'string' ? value : preview(value, 200);
}
