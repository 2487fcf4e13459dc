import { usedIf } from '../../core/check/argument-check.js';
import { inTriangle } from '../../core/check/parts.js';
import { allocate, check, conjIf, get, isNonzero, realIf, type Scalar, set } from '../../core/d-precision.js';
import { letter, type Side, type Uplo } from '../../core/flags.js';
import { gemm } from '../kernels/d-gemm.js';
import { scaleOutputBlock } from './d-scale-output.js';

/** The order of a diagonal block that is written out whole, in a tile that all calls share. */
const TILE_ORDER = 32;
let tile: Float64Array | undefined;

/** The body of symm and hemm. */
export function applySymmetric(
  routine: string, hermitian: boolean, side: Side, uplo: Uplo, m: number, n: number, alpha: Scalar,
  a: Float64Array, lda: number, b: Float64Array, ldb: number, beta: Scalar, c: Float64Array, ldc: number,
): void {
  const left = letter(side) === 'L', upper = letter(uplo) === 'U', order = left ? m : n, empty = m === 0 || n === 0;
  const input = usedIf(!empty && isNonzero(alpha));
  if (check(routine).flag('side', side, 'LR').flag('uplo', uplo, 'UL').size('m', m).size('n', n).scalar('alpha', alpha)
    .matrix('a', a, order, order, lda, input, inTriangle(uplo)).matrix('b', b, m, n, ldb, input)
    .scalar('beta', beta).matrix('c', c, m, n, ldc, 'out').rejected() || empty) return;

  /** Adds to C the share of the block of A at (i, j), which is op(S) for the S at `offset` of `s`. */
  const addBlock = (i: number, j: number, rows: number, columns: number, op: 'N' | 'T' | 'C', s: Float64Array,
    offset: number, ld: number): void => {
    if (left) gemm(op, 'N', rows, n, columns, alpha, s, offset, ld, b, j, ldb, c, i, ldc);
    else gemm('N', op, m, columns, rows, alpha, b, i * ldb, ldb, s, offset, ld, c, j * ldc, ldc);
  };
  const byHalves = (first: number, size: number): void => {
    if (size <= TILE_ORDER) {
      addBlock(first, first, size, size, 'N', mirrored(upper, hermitian, size, a, first * (lda + 1), lda), 0, TILE_ORDER);
      return;
    }
    const half = Math.ceil(size / (2 * TILE_ORDER)) * TILE_ORDER, middle = first + half, rest = size - half;
    const stored = upper ? first + middle * lda : middle + first * lda, mirror = hermitian ? 'C' : 'T';
    byHalves(first, half);
    addBlock(first, middle, half, rest, upper ? 'N' : mirror, a, stored, lda);
    addBlock(middle, first, rest, half, upper ? mirror : 'N', a, stored, lda);
    byHalves(middle, rest);
  };
  scaleOutputBlock(m, n, beta, c, ldc);
  if (input === 'in') byHalves(0, order);
}

/** The tile, holding both triangles of a small diagonal block. */
function mirrored(upper: boolean, hermitian: boolean, n: number, a: Float64Array, ia: number, lda: number): Float64Array {
  const square = tile ??= allocate(TILE_ORDER * TILE_ORDER);
  for (let j = 0; j < n; j++) {
    for (let i = upper ? 0 : j + 1; i < (upper ? j : n); i++) {
      set(square, i + j * TILE_ORDER, get(a, ia + i + j * lda));
      set(square, j + i * TILE_ORDER, conjIf(get(a, ia + i + j * lda), hermitian));
    }
    set(square, j + j * TILE_ORDER, realIf(get(a, ia + j + j * lda), hermitian));
  }
  return square;
}
