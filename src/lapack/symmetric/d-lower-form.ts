// With its rows and columns in reverse order, an upper triangle is a lower one, and U·D·Uᴴ is L·D·Lᴴ. So the algorithms
// of this folder see only that lower form: in place, with negative strides, or as a resident copy for the SIMD kernels.
// Where A is complex symmetric, read ᵀ for ᴴ.
import { copy, swap } from '../../blas/kernels/d-vector.js';
import { copyIn, goodLeadingDimension, triangleOperand } from '../../blas/wasm/d-resident-copies.js';
import { address, bytes } from '../../blas/wasm/d-resident.js';
import {
  abs1, COMPLEX, conjIf, div, get, im, mul, ONE, re, realIf, ROOT_MAX, ROOT_MIN, type Scalar, set, sub,
} from '../../core/d-precision.js';
import { letter, LOWER, type Uplo } from '../../core/flags.js';
import { useSimd } from '../../wasm/backend.js';
import { withScratch } from '../shared/blocking/d-scratch.js';
import { type UnblockedKernels, unblockedKernelsFor } from '../shared/simd/d-unblocked.js';
import { BUNCH_KAUFMAN, ROOK } from './pivots.js';

/** From this order on, SIMD repays a copy to WebAssembly memory. */
export const SIMD_ORDER: number = COMPLEX ? 17 : 24;

const FULL: boolean = false, PACKED = true;

/** A triangle of a matrix or of its factors. */
export class LowerForm {
  /** The SIMD kernels, if this is a resident copy, and the address of its entry (0, 0). */
  simd: UnblockedKernels | undefined = undefined;
  base = 0;

  /**
   * Entry (i, j) is element `origin + i·down + j·across` of `a`, unless it `isPacked`: then `across` holds for the first
   * column only, and only solves and copies can use it. `upper` names the triangle that the user holds.
   */
  constructor(
    readonly hermitian: boolean, readonly upper: boolean, readonly n: number,
    readonly a: Float64Array, readonly origin: number, readonly down: number, readonly across: number,
    readonly pivoting = BUNCH_KAUFMAN, readonly isPacked = FULL,
  ) {}

  at(i: number, j: number): number {
    const offset = this.origin + i * this.down + j * this.across;
    return this.isPacked ? offset - this.down * ((j * j - j) / 2) : offset;
  }

  address(i: number, j: number): number {
    return this.base + bytes(i + j * this.across);
  }

  /** For the kernels: −1 if an entry changes to its conjugate when it crosses the diagonal. */
  get sign(): number {
    return this.hermitian ? -1 : 1;
  }

  diagonal(k: number): Scalar {
    return realIf(get(this.a, this.at(k, k)), this.hermitian);
  }

  /** The user's index for an index of the lower form, and the reverse. Both count from 0. */
  mirror(i: number): number {
    return this.upper ? this.n - 1 - i : i;
  }

  /** The row with which the factorization exchanged row k, in a pivot whose last row is `last`. */
  partner(ipiv: Int32Array, k: number, last: number): number {
    return k < last && this.pivoting !== ROOK ? k : this.mirror(Math.abs(ipiv[this.mirror(k)]) - 1);
  }

  /** From column i on, exchanges rows i and j > i, and the same columns. */
  exchange(i: number, j: number): void {
    const { n, a, down, across, hermitian } = this, first = this.at(i, i), second = this.at(j, j), corner = this.at(j, i);
    const held = get(a, first);
    set(a, first, get(a, second));
    set(a, second, held);
    set(a, corner, conjIf(get(a, corner), hermitian));
    if (this.simd) {
      this.simd.swap(j - i - 1, this.sign, this.address(i + 1, i), bytes(1), this.address(j, i + 1), bytes(across));
      this.simd.swap(n - j - 1, 1, this.address(j + 1, i), bytes(1), this.address(j + 1, j), bytes(1));
      return;
    }
    for (let k = i + 1, p = first + down, q = corner + across; k < j; k++, p += down, q += across) { // these cross the diagonal
      const entry = get(a, p);
      set(a, p, conjIf(get(a, q), hermitian));
      set(a, q, conjIf(entry, hermitian));
    }
    swap(n - j - 1, a, corner + down, down, a, second + down, down);
  }
}

/** The user's triangle, in place. */
export function stored(
  hermitian: boolean, uplo: Uplo, n: number, a: Float64Array, lda: number, pivoting = BUNCH_KAUFMAN,
): LowerForm {
  const upper = letter(uplo) === 'U', down = upper ? -1 : 1;
  return new LowerForm(hermitian, upper, n, a, upper && n > 0 ? (n - 1) * (lda + 1) : 0, down, down * lda, pivoting);
}

/** The same in packed storage. */
export function packed(hermitian: boolean, uplo: Uplo, n: number, ap: Float64Array): LowerForm {
  const upper = letter(uplo) === 'U', down = upper ? -1 : 1, origin = upper && n > 0 ? (n * n + n) / 2 - 1 : 0;
  return new LowerForm(hermitian, upper, n, ap, origin, down, down * (n - 1), BUNCH_KAUFMAN, PACKED);
}

/**
 * Lends `body` a column-major copy of A, which has `spareColumns` more after its n. With `'inout'`, the copy then replaces A.
 */
export function onCopy<Result>(
  direction: 'in' | 'inout', A: LowerForm, spareColumns: number, body: (lower: LowerForm) => Result,
  isResident = A.n >= SIMD_ORDER,
): Result {
  const { n, a, down } = A, ld = goodLeadingDimension(n);
  return withScratch(isResident, ld * (n + spareColumns), (lower) => {
    if (down === 1 && !A.isPacked) copyIn(triangleOperand('in', LOWER, n, a, A.origin, A.across), lower, 0);
    else for (let j = 0; j < n; j++) copy(n - j, a, A.at(j, j), down, lower, j * (ld + 1), 1);
    const form = new LowerForm(A.hermitian, A.upper, n, lower, 0, 1, ld, A.pivoting);
    form.simd = useSimd(n >= SIMD_ORDER) ? unblockedKernelsFor(lower) : undefined;
    form.base = address(lower, 0);
    const result = body(form);
    for (let j = 0; j < n && direction === 'inout'; j++) copy(n - j, lower, j * (ld + 1), 1, a, A.at(j, j), down);
    return result;
  });
}

/**
 * [x; y] := E⁻¹·[x; y] for `count` pairs, which lie `step` apart in `b`. E is the pivot of order 2 at (k, k), but with
 * `d21` below its diagonal. The entries off the diagonal dominate, so dividing by them first keeps all in range.
 */
export function solvePairs(
  A: LowerForm, k: number, d21: Scalar, count: number, b: Float64Array, ix: number, iy: number, step: number,
): void {
  const d12 = conjIf(d21, A.hermitian), p = div(A.diagonal(k), d12), q = div(A.diagonal(k + 1), d21);
  const reciprocal = div(ONE, sub(mul(p, q), ONE)), inverse = div(ONE, d21), size = abs1(d21);
  const mayInvert = size > ROOT_MIN && size < ROOT_MAX;
  if (A.simd && b === A.a && step === 1 && count > 0 && mayInvert && abs1(q) < ROOT_MAX / 8) { // no factor overflows
    const ofX = mul(conjIf(inverse, A.hermitian), reciprocal), ofY = mul(inverse, reciprocal), xx = mul(q, ofX);
    const yy = mul(p, ofY);
    A.simd.mixColumns(count, A.address(ix, 0), A.address(iy, 0), re(xx), im(xx), re(yy), im(yy), -re(ofX), -im(ofX),
      -re(ofY), -im(ofY));
    return;
  }
  for (let i = 0; i < count; i++, ix += step, iy += step) {
    const x = mayInvert ? mul(get(b, ix), conjIf(inverse, A.hermitian)) : div(get(b, ix), d12);
    const y = mayInvert ? mul(get(b, iy), inverse) : div(get(b, iy), d21);
    set(b, ix, mul(sub(mul(q, x), y), reciprocal));
    set(b, iy, mul(sub(mul(p, y), x), reciprocal));
  }
}
