// What the kernels ask of values.
// @twins z
import { COMPLEX, WIDTH } from '../../core/d-precision.js';
import { absolute, type int, type Reals, toReal } from '../../wasm/kernels/platform.js';

/** |re| + |im| */
export function magnitude(values: Reals, at: int): number {
  return COMPLEX ? absolute(values[2 * at]) + absolute(values[2 * at + 1]) : absolute(values[at]);
}

export function countNonzeros(count: int, values: Reals, at: int, step: int): int {
  let zeros = 0;
  for (let i = 0, p = WIDTH * at; i < count; i++, p += WIDTH * step) zeros += values[p] === 0 && (!COMPLEX || values[p + 1] === 0) ? 1 : 0;
  return count - zeros;
}

/** Adds a block of the factors to `tally`: the nonzeros of L off its diagonal, those of U, and the multiplications that made them. */
export function tallyBlock(values: Reals, at: int, pivots: int, below: int, beyond: int, tally: Reals): void {
  const lower = at + pivots * pivots, upper = lower + pivots * below;
  for (let k = 0, pivot = at; k < pivots; k++, pivot += pivots + 1) {
    const inColumn = countNonzeros(pivots - k - 1, values, pivot + 1, 1) + countNonzeros(below, values, lower + k * below, 1);
    const inRow = countNonzeros(pivots - k - 1, values, pivot + pivots, pivots) + countNonzeros(beyond, values, upper + k * beyond, 1);
    tally[0] += toReal(inColumn);
    tally[1] += toReal(inRow);
    tally[2] += toReal(inColumn) * toReal(inRow);
  }
}
