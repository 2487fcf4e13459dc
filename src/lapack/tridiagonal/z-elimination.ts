// The arithmetic of Gaussian elimination on a complex tridiagonal matrix. d-elimination.ts explains the functions.
import type { Op } from '../../core/flags.js';
import { conjIf, div, get, isZero, mul, neg, type Scalar, set, sub, ZERO } from '../../core/z-precision.js';

export const EXACT = true, QUICK = false;

/** x[i] −= factor·x[j] */
function subtractMultiple(x: Float64Array, i: number, factor: Scalar, j: number): void {
  set(x, i, sub(get(x, i), mul(factor, get(x, j))));
}

function exchangeWithNext(x: Float64Array, i: number): void {
  const held = get(x, i);
  set(x, i, get(x, i + 1));
  set(x, i + 1, held);
}

export function eliminate(n: number, i: number, exchange: boolean, dl: Float64Array, d: Float64Array, du: Float64Array, du2: Float64Array): Scalar {
  const onDiagonal = get(d, i), underDiagonal = get(dl, i), below = get(d, i + 1);
  if (!exchange) {
    const multiplier = isZero(onDiagonal) ? underDiagonal : div(underDiagonal, onDiagonal);
    if (!isZero(onDiagonal)) set(d, i + 1, sub(below, mul(multiplier, get(du, i))));
    if (i < n - 2) set(du2, i, ZERO);
    return multiplier;
  }
  const multiplier = div(onDiagonal, underDiagonal);
  set(d, i, underDiagonal);
  set(d, i + 1, sub(get(du, i), mul(multiplier, below)));
  set(du, i, below);
  if (i < n - 2) {
    set(du2, i, get(du, i + 1));
    set(du, i + 1, mul(neg(multiplier), get(du, i + 1)));
  }
  return multiplier;
}

export function solveLower(op: Op, n: number, dl: Float64Array, ipiv: Int32Array, x: Float64Array): void {
  if (op === 'N') {
    for (let i = 0; i < n - 1; i++) {
      if (ipiv[i] !== i + 1) exchangeWithNext(x, i);
      subtractMultiple(x, i + 1, get(dl, i), i);
    }
  } else {
    for (let i = n - 2; i >= 0; i--) {
      subtractMultiple(x, i, conjIf(get(dl, i), op === 'C'), i + 1);
      if (ipiv[i] !== i + 1) exchangeWithNext(x, i);
    }
  }
}

/** Complex results are never promised to the bit, so there is one way for both values of `exact`. */
export function solveUpper(op: Op, _exact: boolean, n: number, d: Float64Array, du: Float64Array, du2: Float64Array, x: Float64Array): void {
  const conjugate = op === 'C', back = op === 'N' ? 1 : -1; // from an unknown to the one found before it
  for (let step = 0; step < n; step++) {
    const i = op === 'N' ? n - 1 - step : step;
    if (step > 0) subtractMultiple(x, i, conjIf(get(du, Math.min(i, i + back)), conjugate), i + back);
    if (step > 1) subtractMultiple(x, i, conjIf(get(du2, Math.min(i, i + 2 * back)), conjugate), i + 2 * back);
    set(x, i, div(get(x, i), conjIf(get(d, i), conjugate)));
  }
}
