// The eigenvectors of a pencil in generalized Schur form: substitution, transformation and scaling, a side at a time.
import { copyBlock } from '../../blas/kernels/d-block.js';
import { gemm } from '../../blas/kernels/d-gemm.js';
import { copy, fill } from '../../blas/kernels/d-vector.js';
import { divReal, get, ONE, set, ZERO } from '../../core/d-precision.js';
import { type Flag, LEFT, letter, RIGHT } from '../../core/flags.js';
import { withScratch } from '../shared/blocking/d-scratch.js';
import { countChosen, largestElement } from '../shared/spectral/d-blocks.js';
import { SchurPencil } from './d-schur-pencil.js';
import { Substitution } from './d-substitution.js';

/** The order from which resident data pays. */
const WORTH_SIMD = 10;
/** The vectors in one product of the back-transformation, which skips the zeros below the longest. */
const BATCH = 48;

/**
 * The body of tgevc, whose arguments these are. `select` is read only if `howmny` is `'S'`. No bit of one side's vectors
 * depends on whether the other side's are wanted. Returns INFO.
 */
export function findPencilVectors(
  side: Flag<'R' | 'L' | 'B'>, howmny: Flag<'A' | 'B' | 'S'>, select: Int32Array | undefined, n: number,
  s: Float64Array, lds: number, p: Float64Array, ldp: number, vl: Float64Array, ldvl: number, vr: Float64Array, ldvr: number,
): number {
  const chosen = letter(howmny) === 'S' ? select : undefined, count = chosen ? countChosen(chosen, n, s, lds) : n;
  if (count === 0) return 0;
  const pencil = new SchurPencil(n, s, lds, p, ldp, chosen), transforms = letter(howmny) === 'B';
  return withScratch(n >= WORTH_SIMD, Substitution.room(n, count), (scratch) => {
    const X = new Substitution(n, count, scratch);
    const failed = letter(side) === 'R' ? 0 : findSide(LEFT, transforms, pencil, X, vl, ldvl);
    return failed || letter(side) === 'L' ? failed : findSide(RIGHT, transforms, pencil, X, vr, ldvr);
  });
}

/**
 * Left vectors come with their rows and columns reversed. In a pair, that exchanges the real and imaginary parts, and so
 * gives the conjugate that a left vector must be, times i.
 */
function findSide(
  left: boolean, transforms: boolean, pencil: SchurPencil, X: Substitution, v: Float64Array, ldv: number,
): number {
  const failed = pencil.loadInto(X, left);
  if (failed) return failed;
  X.solve();

  const { n, count, array, ld } = X, result = transforms ? transform(left, X, v, ldv) : X.vectors;
  const isReversed = left && !transforms, step = isReversed ? -1 : 1;
  for (let j = 0; j < count;) {
    const width = X.widthOf(j), size = largestElement(n, width, array, result + j * ld, ld) || 1;
    for (const end = j + width; j < end; j++) {
      const to = (left ? count - 1 - j : j) * ldv;
      for (let i = 0, at = result + j * ld + (isReversed ? n - 1 : 0); i < n; i++, at += step) {
        set(v, to + i, divReal(get(array, at), size));
      }
    }
  }
  return 0;
}

/** Forms V·X where the pencil was, and returns its offset. */
function transform(left: boolean, X: Substitution, v: Float64Array, ldv: number): number {
  const { n, array, ld, vectors } = X, product = n * ld;
  if (left) for (let j = 0; j < n; j++) copy(n, v, (n - 1 - j) * ldv, 1, array, j * ld, 1);
  else copyBlock(n, n, v, 0, ldv, array, 0, ld);
  fill(n * ld, ZERO, array, product, 1);
  for (let j = 0; j < n; j += BATCH) {
    const columns = Math.min(BATCH, n - j), depth = X.endOf(j + columns - 1);
    gemm('N', 'N', n, columns, depth, ONE, array, 0, ld, array, vectors + j * ld, ld, array, product + j * ld, ld);
  }
  return product;
}
