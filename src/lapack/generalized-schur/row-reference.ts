// Checks of a row number that comes in a `Ref`. They are safe whatever was passed.
import type { Ref } from '../../core/ref.js';

export function rowFault(row: Ref<number> | undefined): string | undefined {
  return Number.isInteger(row?.value) ? undefined : 'must hold an integer';
}

/** False only for an integer outside 1…n: anything else is a fault. */
export function isRowOf(n: number, row: Ref<number> | undefined): boolean {
  return !row || !Number.isInteger(row.value) || (row.value >= 1 && row.value <= n);
}
