// A solve with finished factors while they are still resident. ../solve/d-substitute.ts does the same in TypeScript.
// Arrays of values are byte addresses.
import { COMPLEX, ELEMENT, REAL, Real } from '../../wasm/assembly/precision';
import { imaginary, isModerate } from '../../wasm/assembly/vector';
import { Symbolic } from '../kernels/state';
import { Ints, part } from '../../wasm/assembly/platform';

/** x := U⁻¹·L⁻¹·x. Gives up, and returns false, at a pivot so large or small that dividing by it needs care. */
export function substitute(s: Symbolic, lower: usize, upper: usize, x: usize): bool {
  const n = s.n, xsup = s.xsup, supno = s.supno, lsub = s.lsub, xlsub = s.xlsub, xlusup = s.xlusup, usub = s.usub, xusub = s.xusub;
  for (let j = 0; j < n; j++) {
    const head = xsup[supno[j]], skipped = j + 1 - head, below = xlusup[j] + skipped;
    inline.always(subtractColumn(xlusup[j + 1] - below, lower + below * ELEMENT, part(lsub, xlsub[head] + skipped), x, j));
  }
  for (let j = n - 1; j >= 0; j--) {
    const head = xsup[supno[j]], top = lower + xlusup[j] * ELEMENT;
    if (!divide(x + j * ELEMENT, top + (j - head) * ELEMENT)) return false;
    inline.always(subtractColumn(j - head, top, part(lsub, xlsub[head]), x, j));
    inline.always(subtractColumn(xusub[j + 1] - xusub[j], upper + xusub[j] * ELEMENT, part(usub, xusub[j]), x, j));
  }
  return true;
}

function divide(at: usize, pivot: usize): bool {
  const re = load<Real>(pivot), im = imaginary(pivot), xRe = load<Real>(at), xIm = imaginary(at);
  if (!isModerate(abs(re) + abs(im))) return false;
  if (COMPLEX) {
    const square = re * re + im * im, inverseRe = re / square, inverseIm = -im / square;
    store<Real>(at, xRe * inverseRe - xIm * inverseIm);
    store<Real>(at, xRe * inverseIm + xIm * inverseRe, REAL);
  } else {
    store<Real>(at, xRe / re);
  }
  return true;
}

/** x loses a sparse column times its own element j. */
function subtractColumn(count: i32, column: usize, rows: Ints, x: usize, j: i32): void {
  const re = load<Real>(x + j * ELEMENT), im = imaginary(x + j * ELEMENT);
  for (let i = 0; i < count; i++, column += ELEMENT) {
    const at = x + rows[i] * ELEMENT, aRe = load<Real>(column), aIm = imaginary(column);
    store<Real>(at, load<Real>(at) - (COMPLEX ? re * aRe - im * aIm : re * aRe));
    if (COMPLEX) store<Real>(at, imaginary(at) - (re * aIm + im * aRe), REAL);
  }
}
