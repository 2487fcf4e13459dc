// A pencil (S, P) in generalized Schur form, as the source of a substitution. Its left vectors are the right vectors of
// its adjoint, which is upper triangular too once its rows and columns are reversed.
import { abs1, COMPLEX, conjIf, divReal, fromReal, get, im, mulReal, re, set, WIDTH } from '../../core/d-precision.js';
import { pencilValues } from '../generalized-schur/d-pencil-block.js';
import { greater } from '../shared/norms/d-norm.js';
import { blockOrderAt, isChosen, isReadable } from '../shared/spectral/d-blocks.js';
import { Substitution } from './d-substitution.js';

export class SchurPencil {
  /** The greatest entries, by which the copies are divided. */
  private readonly sizeS: number;
  private readonly sizeP: number;

  constructor(
    private readonly n: number, private readonly s: Float64Array, private readonly lds: number,
    private readonly p: Float64Array, private readonly ldp: number, private readonly select: Int32Array | undefined,
  ) {
    this.sizeS = sizeOf(n, s, lds, COMPLEX ? 0 : 1);
    this.sizeP = sizeOf(n, p, ldp, 0);
  }

  /** Hands over the scaled pencil, or if `left` its reversed adjoint, and the chosen eigenvalues. Returns INFO. */
  loadInto(target: Substitution, left: boolean): number {
    const { n, s, lds, select } = this;
    this.copy(left, s, lds, COMPLEX ? 0 : 1, this.sizeS, target, 0);
    this.copy(left, this.p, this.ldp, 0, this.sizeP, target, target.ld);
    for (let j = 0, done = 0; j < n;) {
      const width = blockOrderAt(n, s, lds, j), first = left ? n - j - width : j;
      for (let i = 0; i < width; i++) target.tie(first + i, i > 0);
      if (isChosen(select, j, width)) {
        if (!this.assignValue(j, width, left, target, left ? target.count - done - width : done)) return j + 1;
        done += width;
      }
      j += width;
    }
    return 0;
  }

  private copy(
    left: boolean, a: Float64Array, lda: number, below: number, size: number, { array, ld }: Substitution, offset: number,
  ): void {
    const { n } = this, down = left ? -lda : 1;
    for (let j = 0; j < n; j++) {
      const to = offset + 2 * j * ld, end = Math.min(n, j + below + 1);
      for (let i = 0, at = left ? n - 1 - j + (n - 1) * lda : j * lda; i < end; i++, at += down) {
        set(array, to + i, divReal(conjIf(get(a, at), left), size));
      }
    }
  }

  /** Returns false if the block at j is of order 2, but has real eigenvalues. */
  private assignValue(j: number, width: number, left: boolean, target: Substitution, column: number): boolean {
    const { s, lds, p, ldp, sizeS, sizeP } = this, is = j * (lds + 1), ip = j * (ldp + 1);
    let alpha = conjIf(get(s, is), left), alphaIm = 0, beta = re(get(p, ip));
    if (width === 2) {
      // The entries are taken unscaled: near a double eigenvalue, a rounding error would move it far.
      const values = pencilValues.find(s[is], s[is + 1], s[is + lds], s[is + lds + 1], p[ip], 0, p[ip + ldp + 1]);
      if (values.wi === 0) return false;
      alpha = fromReal(values.wr1);
      alphaIm = values.wi;
      beta = values.scale1;
    }

    // The scaled pencil has a : b = beta / sizeP : alpha / sizeS, which is also beta·sizeS : alpha·sizeP.
    const quotient = Math.max(Math.abs(beta) / sizeP, abs1(divReal(alpha, sizeS)) + alphaIm / sizeS);
    const divides = quotient > 0 && quotient < Infinity;
    const a = divides ? beta / sizeP : beta * sizeS, bIm = divides ? alphaIm / sizeS : alphaIm * sizeP;
    const b = divides ? divReal(alpha, sizeS) : mulReal(alpha, sizeP);
    const size = Math.max(Math.abs(a), abs1(b) + bIm, Number.MIN_VALUE); // 0 : 0 stays so, and gives a unit vector
    const lastRow = left ? this.n - 1 - j : j + width - 1;
    target.assign(column, lastRow, a / size, divReal(b, size));
    if (width === 2) target.assign(column + 1, lastRow, a / size, fromReal(bIm / size));
    return true;
  }
}

/** The greatest real number in a triangle and `below` diagonals under it: 1 if all are zero, NaN if one is not finite. */
function sizeOf(n: number, a: Float64Array, lda: number, below: number): number {
  let largest = 0;
  for (let j = 0; j < n; j++) {
    const start = j * lda * WIDTH, end = start + Math.min(n, j + below + 1) * WIDTH;
    for (let cell = start; cell < end; cell++) largest = greater(largest, Math.abs(a[cell]));
  }
  return largest === 0 ? 1 : largest < Infinity ? largest : NaN;
}

/** Whether two blocks of S overlap. This and the next function may be asked of arguments not yet checked. */
export function hasOverlappingBlocks(n: number, s: Float64Array, lds: number): boolean {
  if (COMPLEX || !isReadable(n, s, lds)) return false;
  for (let j = 1; j < n; j++) if (blockOrderAt(n, s, lds, j - 1) === 2 && blockOrderAt(n, s, lds, j) === 2) return true;
  return false;
}

/** Whether the diagonal of P is not real, or a block of order 2 in P is singular or not diagonal. */
export function hasIllegalDiagonal(n: number, s: Float64Array, lds: number, p: Float64Array, ldp: number): boolean {
  if (!(isReadable(n, s, lds) && isReadable(n, p, ldp))) return false;
  for (let j = 0, at = 0; j < n; j++, at += ldp + 1) {
    if (im(get(p, at)) !== 0) return true;
    if (blockOrderAt(n, s, lds, j) === 2 && (p[at] === 0 || p[at + ldp] !== 0 || p[at + ldp + 1] === 0)) return true;
  }
  return false;
}
