import { COMPLEX, ELEMENT, Real } from '../../../../wasm/assembly/precision';
import { alternate, imaginary, put, splat } from '../../../../wasm/assembly/vector';
import { addDot, addMultiple, isZeroAt } from '../runs';
import { columnAt } from '../storage';

/** Takes the steps of x := op(A)·x that belong to columns `first` up to `end`, in the terms of tbsv. */
export function tbmv(
  upper: bool, transposed: bool, sign: Real, unit: bool, n: usize, k: usize, first: usize, end: usize,
  a: usize, lda: usize, growth: isize, x: usize,
): void {
  for (let step: usize = 0; step < end - first; step++) {
    const j = upper !== transposed ? first + step : end - 1 - step, own = x + j * ELEMENT;
    if (!transposed && isZeroAt(own)) continue;
    const diagonal = columnAt(a, j, lda, growth) + j * ELEMENT, re = load<Real>(own), im = imaginary(own);
    const height = min(k, upper ? j : n - 1 - j) * ELEMENT, top: usize = upper ? -height : ELEMENT;
    if (!unit) {
      const entryRe = load<Real>(diagonal), entryIm = sign * imaginary(diagonal);
      put(own, COMPLEX ? entryRe * re - entryIm * im : entryRe * re, entryRe * im + entryIm * re);
    }
    if (transposed) addDot(height, own, 1, 0, diagonal + top, sign, own + top);
    else addMultiple(height, diagonal + top, splat(re), alternate(-im, im), own + top);
  }
}
