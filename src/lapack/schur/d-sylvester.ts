// op(A)·X + sign·X·op(B) = scale·C for Schur forms A and B, by the substitution of Bartels and Stewart, "Solution of the
// matrix equation AX + XB = C" (1972). It is made recursive as in Jonsson and Kågström, "Recursive blocked algorithms for
// solving triangular systems, part I" (2002), so that gemm does most of the work.
//
// One bound on the entries of X, set beforehand, keeps every update from overflowing. So only the divisions need a guard.
import { fullMatrix } from '../../blas/kernels/d-band.js';
import { scaleBlock } from '../../blas/kernels/d-block.js';
import { gemm } from '../../blas/kernels/d-gemm.js';
import { onResidentCopies, type Operand, operand } from '../../blas/wasm/d-resident-copies.js';
import {
  abs1, add, COMPLEX, conjIf, div, fromReal, get, MINUS_ONE, mul, mulReal, ONE, round, SAFE_MAX, SAFE_MIN, set, sub,
  ULP, ZERO,
} from '../../core/d-precision.js';
import { LEFT, letter, type Op, RIGHT } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { useSimd } from '../../wasm/backend.js';
import { largestEntry } from '../shared/norms/d-norm.js';
import { Coefficient } from './d-coefficient.js';
import { schurBand } from './d-schur-form.js';
import { smallSylvester } from './d-small-sylvester.js';
import { scaleToFit } from './small-system.js';

/** The order up to which plain substitution is the faster. */
const LEAF = 10;
/** The size of right side that leaves room for updates as large again. */
const ROOM = SAFE_MAX / 4;

export interface SylvesterOutcome {
  /** A power of two, at most 1; or 0, if that has underflowed. */
  readonly scale: number;
  /** Whether A and −sign·B have eigenvalues so close that a divisor was raised. */
  readonly perturbed: boolean;
}

/** X replaces the m×n matrix C. A sum of all its entries does not overflow. */
export function solveSylvester(opA: Op, opB: Op, sign: number, A: Operand, B: Operand, C: Operand): SylvesterOutcome {
  const m = C.rows, n = C.columns;
  if (m === 0 || n === 0) return { scale: 1, perturbed: false };
  if (!useSimd(Math.min(m, n) > 4 && m + n > 4 * LEAF)) return new Equation(opA, opB, sign, A, B, C).solve();
  return onResidentCopies([A, B, C], ([a, b, c]) => new Equation(opA, opB, sign, a, b, c).solve());
}

class Equation {
  scale = 1;
  perturbed = false;
  private readonly A: Coefficient;
  private readonly B: Coefficient;
  /** The bound on the entries of X. */
  private readonly limit: number;
  /** The least divisor in any case, and the least that stands out from the rounding errors in A and B. */
  private readonly tiny: number;
  private readonly noise: number;
  /** Keeps the sum of two eigenvalues finite. */
  private readonly shrink: number;

  constructor(opA: Op, opB: Op, private readonly sign: number, A: Operand, B: Operand, private readonly C: Operand) {
    const m = C.rows, n = C.columns;
    const ofA = largestEntry(schurBand(m, A.array, A.offset, A.ld)), ofB = largestEntry(schurBand(n, B.array, B.offset, B.ld));
    const largest = Math.max(ofA, ofB) < Infinity ? Math.max(ofA, ofB) : NaN; // NaN turns the guards off
    this.A = new Coefficient(LEFT, opA, A.array, A.offset, A.ld);
    this.B = new Coefficient(RIGHT, opB, B.array, B.offset, B.ld);
    this.limit = Math.min(ROOM / (m * n), ROOM / (m + n) / largest);
    this.tiny = SAFE_MIN / ULP * m * n;
    this.noise = Math.max(this.tiny, ULP * largest);
    this.shrink = largest > ROOM ? 1 / 8 : 1;
  }

  solve(): this {
    const { rows, columns, array, offset, ld } = this.C;
    this.rescale(scaleToFit(largestEntry(fullMatrix(rows, columns, array, ld, offset)), ROOM));
    this.solvePart(0, rows, 0, columns);
    return this;
  }

  /** Solves for the rows from `top` up to `bottom` of the columns from `left` up to `right`, by halving the longer side. */
  private solvePart(top: number, bottom: number, left: number, right: number): void {
    const { A, B } = this, { array: c, offset, ld } = this.C, m = bottom - top, n = right - left;
    if (m <= LEAF && n <= LEAF) this.substitute(top, bottom, left, right);
    else if (m >= n) {
      const middle = A.middle(top, bottom), columns = offset + left * ld;
      const first = A.isForward ? top : middle, count = A.isForward ? middle - top : bottom - middle;
      const second = A.isForward ? middle : top;
      this.solvePart(first, first + count, left, right);
      // C₂ −= op(A)₂₁·X₁
      gemm(A.op, 'N', m - count, n, count, MINUS_ONE, A.array, A.at(second, first), A.ld, c, columns + first, ld,
        c, columns + second, ld);
      this.solvePart(second, second + m - count, left, right);
    } else {
      const middle = B.middle(left, right), rows = offset + top;
      const first = B.isForward ? left : middle, count = B.isForward ? middle - left : right - middle;
      const second = B.isForward ? middle : left;
      this.solvePart(top, bottom, first, first + count);
      // C₂ −= sign·X₁·op(B)₁₂
      gemm('N', B.op, m, n - count, count, this.sign > 0 ? MINUS_ONE : ONE, c, rows + first * ld, ld,
        B.array, B.at(first, second), B.ld, c, rows + second * ld, ld);
      this.solvePart(top, bottom, second, second + n - count);
    }
  }

  /** The same, for one pair of diagonal blocks after another. */
  private substitute(top: number, bottom: number, left: number, right: number): void {
    const { A, B } = this;
    for (let columns = 0, n; columns < right - left; columns += n) {
      n = B.isForward ? B.nextOrder(left + columns, right) : B.nextOrder(left, right - columns);
      const j = B.isForward ? left + columns : right - columns - n;
      for (let rows = 0, m; rows < bottom - top; rows += m) {
        m = A.isForward ? A.nextOrder(top + rows, bottom) : A.nextOrder(top, bottom - rows);
        const i = A.isForward ? top + rows : bottom - rows - m;
        this.subtractKnown(i, m, j, n, A.isForward ? top : i + m, rows, B.isForward ? left : j + n, columns);
        if (COMPLEX || m + n === 2) this.solveEntry(i, j);
        else this.solveBlock(i, m, j, n);
      }
    }
  }

  /** Takes from the m×n block of C at (top, left) the terms of the known `rows` of X from k on, and `columns` from l on. */
  private subtractKnown(
    top: number, m: number, left: number, n: number, k: number, rows: number, l: number, columns: number,
  ): void {
    const { A, B, sign } = this, { array: c, offset, ld } = this.C;
    const { array: a, across } = A, { array: b, down } = B, conjugateA = A.op === 'C', conjugateB = B.op === 'C';
    for (let j = left; j < left + n; j++) {
      for (let i = top; i < top + m; i++) {
        const at = offset + i + j * ld;
        let ofA = ZERO, ofB = ZERO;
        for (let p = A.at(i, k), x = offset + k + j * ld, end = x + rows; x < end; p += across, x++) {
          ofA = add(ofA, mul(conjIf(get(a, p), conjugateA), get(c, x)));
        }
        for (let p = B.at(l, j), x = offset + i + l * ld, count = columns; count > 0; p += down, x += ld, count--) {
          ofB = add(ofB, mul(get(c, x), conjIf(get(b, p), conjugateB)));
        }
        set(c, at, sub(get(c, at), add(ofA, mulReal(ofB, sign))));
      }
    }
  }

  private solveEntry(i: number, j: number): void {
    const { A, B, shrink } = this, { array: c, offset, ld } = this.C, at = offset + i + j * ld;
    const a = conjIf(get(A.array, A.at(i, i)), A.op === 'C'), b = conjIf(get(B.array, B.at(j, j)), B.op === 'C');
    let divisor = add(mulReal(a, shrink), mulReal(b, shrink * this.sign));
    if (abs1(divisor) <= shrink * this.noise) {
      divisor = fromReal(shrink * this.noise);
      this.perturbed = true;
    }
    const size = shrink * abs1(get(c, at)), room = this.limit / 2 * abs1(divisor);
    if (size > room) this.rescale(scaleToFit(size, room));
    set(c, at, div(mulReal(get(c, at), shrink), divisor));
  }

  /** For real data only. Two 2×2 blocks are judged by their own size, as in lasy2. */
  private solveBlock(i: number, m: number, j: number, n: number): void {
    const { A, B } = this, { array: c, offset, ld } = this.C, at = offset + i + j * ld;
    const { x, scale, perturbed } = smallSylvester.solve(m, n, A.array, A.at(i, i), A.down, A.across,
      this.sign, B.array, B.at(j, j), B.down, B.across, c, at, ld, m === n ? this.tiny : this.noise, this.limit);
    if (scale < 1) this.rescale(scale);
    this.perturbed ||= perturbed;
    for (let l = 0; l < n; l++) for (let k = 0; k < m; k++) c[at + k + l * ld] = x[k + l * m];
  }

  /** Scales what is known of X, and what is left of C. */
  private rescale(factor: number): void {
    const { rows, columns, array, offset, ld } = this.C;
    scaleBlock(rows, columns, fromReal(factor), array, offset, ld);
    this.scale = round(this.scale * factor);
  }
}

/** The work of trsyl and trsyl3, on their arguments. Returns INFO. */
export function solveSylvesterInPlace(
  trana: string, tranb: string, isgn: number, m: number, n: number, a: Float64Array, lda: number,
  b: Float64Array, ldb: number, c: Float64Array, ldc: number, scale: Ref<number>,
): number {
  const outcome = solveSylvester(letter(trana) === 'N' ? 'N' : 'C', letter(tranb) === 'N' ? 'N' : 'C', isgn,
    operand('in', m, m, a, 0, lda), operand('in', n, n, b, 0, ldb), operand('inout', m, n, c, 0, ldc));
  scale.value = outcome.scale;
  return outcome.perturbed ? 1 : 0;
}
