// @twins s
import { check, round } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { standardPencil } from './d-pencil-block.js';

/**
 * Takes a real 2×2 pencil (A, B), with B upper triangular, to its generalized Schur form [csl snl; −snl csl]·(A,
 * B)·[csr −snr; snr csr].
 *
 * If the eigenvalues are real, both matrices become upper triangular. If they are a complex pair, B becomes diagonal,
 * with B(1,1) ≥ |B(2,2)| > 0; rotations keep the sign of its determinant.
 *
 * @param a - (in, out) Extent `lda × 2`. On entry, A; on exit, its part of the form.
 * @param lda - (in) The leading dimension of `a`; lda ≥ 2.
 * @param b - (in, out) Extent `ldb × 2`. On entry, B; on exit, its part of the form.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ 2.
 * @param alphar - (out) Extent `2`. Eigenvalue k is (alphar(k) + alphai(k)·i) / beta(k).
 * @param alphai - (out) Extent `2`. Zeros, or for a complex pair, a positive number and its negative.
 * @param beta - (out) Extent `2`. The denominators, which may be zero.
 * @param csl - (out) The cosine of the left rotation.
 * @param snl - (out) Its sine.
 * @param csr - (out) The cosine of the right rotation.
 * @param snr - (out) Its sine.
 * @category Generalized Schur form
 */
export function dlagv2(
  a: Float64Array, lda: number, b: Float64Array, ldb: number, alphar: Float64Array, alphai: Float64Array,
  beta: Float64Array, csl: Ref<number>, snl: Ref<number>, csr: Ref<number>, snr: Ref<number>,
): void {
  check('dlagv2').block('a', a, 2, 2, lda, 'out').block('b', b, 2, 2, ldb, 'out').reals('alphar', alphar, 2, 'out')
    .reals('alphai', alphai, 2, 'out').reals('beta', beta, 2, 'out').ref('csl', csl).ref('snl', snl).ref('csr', csr)
    .ref('snr', snr).finish();

  const form = standardPencil.find(a[0], a[1], a[lda], a[lda + 1], b[0], b[ldb], b[ldb + 1]);
  form.store(a, 0, lda, b, 0, ldb);
  form.storeValues(alphar, alphai, beta, 0);
  csl.value = round(form.cosLeft);
  snl.value = round(form.sinLeft);
  csr.value = round(form.cosRight);
  snr.value = round(form.sinRight);
}
