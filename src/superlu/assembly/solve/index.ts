// The four sweeps of ../../solve/d-substitute.ts, on SIMD. ../../solve/d-simd-sweeps.ts declares these exports.
// Each takes the columns from `first` up to `end`, which may cut through supernodes. The vectors lie row by row at x, with
// `stride` bytes in a row. Arrays of values are byte addresses.
import { Ints, part } from '../../../wasm/assembly/platform';
import { COMPLEX, ELEMENT, Real } from '../../../wasm/assembly/precision';
import { copyElement, imaginary, put } from '../../../wasm/assembly/vector';
import { gatherRows, scatterBlock, scatterRows } from '../many-vectors';
import { divide, gather, isZero, scatter, subtractDot, subtractMultiple } from '../one-vector';

/** From so many columns and rows, a supernode works on a dense copy of its part of a single vector. */
const WIDE = 3, TALL = 10;

/** x := L⁻¹·x, or L⁻ᵀ·x. `dense` has room for a vector. */
export function sweepLower(
  transposed: bool, first: i32, end: i32, x: usize, stride: usize, dense: usize,
  xsup: Ints, supno: Ints, xlsub: Ints, lsub: Ints, xlusup: Ints, lower: usize,
): void {
  while (first < end) {
    const supernode = supno[transposed ? end - 1 : first], head = xsup[supernode];
    const from = transposed ? min(max(head, first), end - 1) : first, to = transposed ? end : max(min(xsup[supernode + 1], end), first + 1);
    const ld = xlsub[head + 1] - xlsub[head], skipped = from - head, height = ld - skipped, width = to - from;
    const rows = part(lsub, xlsub[head] + skipped), l = lower + (xlusup[from] + skipped) * ELEMENT, own = x + from * stride;
    if (stride > ELEMENT) applyToMany(transposed, width, height, rows, l, ld * ELEMENT, x, stride, own);
    else if (width >= WIDE && height >= TALL) applyDensely(transposed, width, height, rows, l, ld * ELEMENT, x, dense);
    else inline.always(applySparsely(transposed, width, height, rows, l, ld * ELEMENT, x, own));
    if (transposed) end = from;
    else first = to;
  }
}

// The next three apply a `height` × `width` trapezoid of L, with a unit diagonal. Its pivot rows of x start at `own`.
function applySparsely(transposed: bool, width: i32, height: i32, rows: Ints, l: usize, ld: usize, x: usize, own: usize): void {
  for (let step = 0; step < width; step++) {
    const k = transposed ? width - 1 - step : step, below = l + k * ld + (k + 1) * ELEMENT;
    if (transposed) gather(height - k - 1, below, part(rows, k + 1), x, own + k * ELEMENT);
    else scatter(height - k - 1, below, part(rows, k + 1), x, own + k * ELEMENT);
  }
}

function applyDensely(transposed: bool, width: i32, height: i32, rows: Ints, l: usize, ld: usize, x: usize, dense: usize): void {
  for (let i = 0; i < height; i++) copyElement(dense + i * ELEMENT, x + rows[i] * ELEMENT);
  for (let step = 0; step < width; step++) {
    const k = transposed ? width - 1 - step : step, below = l + k * ld + (k + 1) * ELEMENT, own = dense + k * ELEMENT;
    if (transposed) subtractDot(height - k - 1, below, own + ELEMENT, own);
    else subtractMultiple(height - k - 1, below, own + ELEMENT, own);
  }
  for (let i = transposed ? width - 1 : height - 1; i >= 0; i--) copyElement(x + rows[i] * ELEMENT, dense + i * ELEMENT);
}

function applyToMany(
  transposed: bool, width: i32, height: i32, rows: Ints, l: usize, ld: usize, x: usize, stride: usize, own: usize,
): void {
  for (let step = 0; step < width; step++) {
    const k = transposed ? width - 1 - step : step, below = l + k * ld + (k + 1) * ELEMENT, row = own + k * stride;
    if (transposed) {
      gatherRows(height - k - 1, below, part(rows, k + 1), x, stride, row);
      continue;
    }
    // Of four columns, only the rows in their own triangle are done one by one.
    const bottom = (k | 3) < width ? (k | 3) + 1 : height;
    if ((k & 3) === 3) scatterBlock(height - bottom, below - 3 * ld, ld, part(rows, bottom), x, stride, row - 3 * stride);
    else scatterRows(bottom - k - 1, below, part(rows, k + 1), x, stride, row);
  }
}

/** x := U⁻¹·x, or U⁻ᵀ·x; if `unit`, with ones in place of the diagonal. Of L it reads the values in the squares. */
export function sweepUpper(
  transposed: bool, unit: bool, first: i32, end: i32, x: usize, stride: usize,
  xsup: Ints, supno: Ints, xlsub: Ints, lsub: Ints, xlusup: Ints, lower: usize, xusub: Ints, usub: Ints, upper: usize,
): void {
  for (let step = first; step < end; step++) {
    const j = transposed ? step : first + end - 1 - step, head = xsup[supno[j]], above = j - head;
    const top = lower + xlusup[j] * ELEMENT, pivot = top + above * ELEMENT, own = x + j * stride;
    const count = xusub[j + 1] - xusub[j], u = upper + xusub[j] * ELEMENT, rows = part(usub, xusub[j]);
    if (stride > ELEMENT) {
      if (!unit && !transposed) divide(own, stride, pivot);
      applyColumn(transposed, count, u, rows, x, stride, own);
      applyColumn(transposed, above, top, part(lsub, xlsub[head]), x, stride, own);
      if (!unit && transposed) divide(own, stride, pivot);
    } else if (transposed) {
      gather(count, u, rows, x, own);
      if (above > 0) subtractDot(above, top, x + head * ELEMENT, own);
      if (!unit) divide(own, ELEMENT, pivot);
    } else if (!isZero(own)) {
      if (!unit) divide(own, ELEMENT, pivot);
      if (above > 0) subtractMultiple(above, top, x + head * ELEMENT, own);
      scatter(count, u, rows, x, own);
    }
  }
}

/* @inline */ function applyColumn(transposed: bool, count: i32, a: usize, rows: Ints, x: usize, stride: usize, own: usize): void {
  if (count > 0 && transposed) gatherRows(count, a, rows, x, stride, own);
  else if (count > 0) scatterRows(count, a, rows, x, stride, own);
}

/** Row `order[i]` of x is row i of the n × `count` matrix at b. Copies `inwards` or outwards, and may conjugate. */
export function carry(inwards: bool, conjugates: bool, n: i32, count: i32, b: usize, order: Ints, x: usize, stride: usize): void {
  const ld = n * ELEMENT;
  for (let i = 0; i < n; i++, b += ELEMENT) {
    for (let inRow = x + order[i] * stride, inB = b, end = inRow + count * ELEMENT; inRow < end; inRow += ELEMENT, inB += ld) {
      const from = inwards ? inB : inRow, to = inwards ? inRow : inB;
      if (COMPLEX && conjugates) put(to, load<Real>(from), -imaginary(from));
      else copyElement(to, from);
    }
  }
}

/** Whether `count` indices are all from 0 to n − 1. */
export function areBelow(n: u32, count: i32, indices: usize): bool {
  let greatest = i32x4.splat(0);
  for (; count >= 4; count -= 4, indices += 16) greatest = i32x4.max_u(greatest, v128.load(indices));
  for (; count > 0; count--, indices += 4) greatest = i32x4.max_u(greatest, v128.load32_zero(indices));
  return i32x4.all_true(i32x4.lt_u(greatest, i32x4.splat(n)));
}
