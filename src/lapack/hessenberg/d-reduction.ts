// Householder's reduction to upper Hessenberg form, blocked as in Quintana-Ortí and van de Geijn, "Improving the performance
// of reduction to Hessenberg form". A panel's reflectors are I − V·T·Vᴴ, and from the right they take Y·Vᴴ, where Y = A·V·T.
import { setToIdentity } from '../../blas/kernels/d-block.js';
import { gemm } from '../../blas/kernels/d-gemm.js';
import { gemv } from '../../blas/kernels/d-gemv.js';
import { trmv } from '../../blas/kernels/d-trmv.js';
import { fill } from '../../blas/kernels/d-vector.js';
import { operand, type Operand } from '../../blas/wasm/d-resident-copies.js';
import { conj, from, get, MINUS_ONE, neg, ONE, set, ZERO } from '../../core/d-precision.js';
import { ADJOINT, LEFT, NON_UNIT, PLAIN, RIGHT, UPPER } from '../../core/flags.js';
import { BlockReflector, blockScratch } from '../orthogonal/d-block-reflector.js';
import { makeReflector, reflectColumns, reflectRows } from '../orthogonal/d-reflector.js';
import { inColumns, type Reflectors } from '../orthogonal/d-reflectors.js';
import { withScratchBeside } from '../shared/blocking/d-scratch.js';
import { blockSize, crossover } from '../shared/blocking/tuning.js';
import { spectraPayOnSimd } from '../shared/spectral/d-destination.js';
import { Reflected } from '../shared/spectral/d-factor.js';
import type { Core } from './d-balance.js';

/** Clears the core's columns below the subdiagonal, and leaves the reflectors there, `width` columns at a time. */
export function reduceToHessenberg(
  n: number, { first, end }: Core, a: Float64Array, ia: number, lda: number, tau: Float64Array, itau: number,
  width = end - first > crossover('GEHRD') ? Math.min(blockSize('GEHRD'), end - first) : 1,
): void {
  const room = width === 1 ? n : blockScratch(n, width, n) + (n + 1) * width;
  withScratchBeside(spectraPayOnSimd(n, end - first), operand('inout', n, n, a, ia, lda), room, (A, scratch) => {
    const { array, offset, ld } = A;
    let j = first;
    for (; width > 1 && end - j - 1 > Math.max(width, crossover('GEHRD')); j += width) {
      reducePanel(A, j, width, end, tau, itau, scratch);
    }
    for (; j < end - 1; j++) {
      const head = offset + j * (ld + 1) + 1, rest = end - j - 2, next = offset + (j + 1) * ld;
      const factor = makeReflector(array, head, rest, array, head + 1, 1);
      set(tau, itau + j, factor);
      reflectRows(factor, rest, array, head + 1, 1, end, array, next, next + ld, ld, scratch);
      reflectColumns(conj(factor), rest, array, head + 1, 1, n - j - 1, array, head + ld, head + ld + 1, ld);
    }
  });
}

function reducePanel(
  { rows: n, array: a, offset, ld }: Operand, j: number, k: number, end: number, tau: Float64Array, itau: number,
  s: Float64Array,
): void {
  const m = end - j - 1, block = new BlockReflector(m, k, s), { ldv, T } = block, Y = blockScratch(n, k, n), w = Y + m * k;
  const corner = offset + j * (ld + 1) + 1;
  fill(k * k, ZERO, s, T, 1);
  fill(m * k, ZERO, s, Y, 1);
  for (let i = 0; i < k; i++) {
    const column = corner + i * ld, v = i * (ldv + 1), y = Y + i * m, t = T + i * k;
    for (let l = 0; l < i; l++) set(s, w + l, conj(get(s, i - 1 + l * ldv)));
    gemv('N', m, i, MINUS_ONE, s, Y, m, s, w, 1, a, column, 1); // the column takes the reflectors so far from the right,
    fill(i, ZERO, s, w, 1);
    gemv('C', m, i, ONE, s, 0, ldv, a, column, 1, s, w, 1);
    trmv(UPPER, 'C', NON_UNIT, i, s, T, k, s, w, 1);
    gemv('N', m, i, MINUS_ONE, s, 0, ldv, s, w, 1, a, column, 1); // and from the left

    const factor = makeReflector(a, column + i, m - i - 1, a, column + i + 1, 1);
    set(tau, itau + j + i, factor);
    block.setVector(i, i, i + 1, m - i - 1, a, column + i + 1, 1);
    gemv('C', m - i, i, neg(factor), s, i, ldv, s, v, 1, s, t, 1); // t = −tau·Vᴴ·v
    gemv('N', m, m - i, factor, a, column + ld, ld, s, v, 1, s, y, 1); // y = tau·A·v + Y·t
    gemv('N', m, i, ONE, s, Y, m, s, t, 1, s, y, 1);
    trmv(UPPER, 'N', NON_UNIT, i, s, T, k, s, t, 1);
    set(s, t + i, factor);
  }
  block.apply(RIGHT, PLAIN, j + 1, a, offset + (j + 1) * ld, ld);
  gemm('N', 'C', m, m - k + 1, k, MINUS_ONE, s, Y, m, s, k - 1, ldv, a, corner + k * ld, ld);
  block.apply(LEFT, ADJOINT, n - j - k, a, corner + k * ld, ld);
}

/** The reflectors of the core, which act on its places but the first. */
export function hessenbergReflectors(
  { first, end }: Core, a: Float64Array, ia: number, lda: number, tau: Float64Array, itau: number,
): Reflectors {
  const k = Math.max(0, end - first - 1);
  return inColumns(k, k, a, ia + first * (lda + 1) + 1, lda, tau, itau + first);
}

/** Writes out Q, of order n, from these reflectors, which may lie in q itself. */
export function formHessenbergQ(n: number, { first, end }: Core, Q: Reflectors, q: Float64Array, ldq: number): void {
  const size = end - first;
  if (size > 0) new Reflected(Q, 1).form(size, first > 0 ? from(q, first * (ldq + 1)) : q, ldq);
  for (let j = first; j < end && size < n; j++) {
    fill(first, ZERO, q, j * ldq, 1);
    fill(n - end, ZERO, q, end + j * ldq, 1);
  }
  setToIdentity(n, 0, first, q, 0, ldq);
  setToIdentity(n, end, n, q, 0, ldq);
}

/** Sets all below the subdiagonal to zero, or only the next `depth` diagonals. */
export function clearBelowSubdiagonal(n: number, a: Float64Array, ia: number, lda: number, depth = n): void {
  for (let j = 0; j < n - 2; j++) fill(Math.min(depth, n - j - 2), ZERO, a, ia + j * (lda + 1) + 2, 1);
}
