// The generalized SVD of any two matrices with the same columns: ranks first, then the iteration.
import { type Band, fullMatrix } from '../../blas/kernels/d-band.js';
import { SAFE_MIN, ULP } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { rescale } from '../least-squares/d-range.js';
import { withOrdinary } from '../shared/blocking/d-scratch.js';
import { bandNorm } from '../shared/norms/d-norm.js';
import { commonScale, type Pair } from './d-pair.js';
import { preprocess } from './d-preprocess.js';
import { decomposeTriangles, MAX_CYCLES } from './d-triangular-gsvd.js';

/** The body of ggsvd3, where `order` is its `iwork`. Returns INFO. */
export function decomposePair(
  pair: Pair, k: Ref<number>, l: Ref<number>, alpha: Float64Array, beta: Float64Array, order: Int32Array,
): number {
  const { m, p, n } = pair, A = fullMatrix(m, n, pair.a, pair.lda), B = fullMatrix(p, n, pair.b, pair.ldb);
  const scale = commonScale(A, B);
  if (Number.isNaN(scale)) {
    k.value = l.value = 0;
    alpha.fill(NaN, 0, n);
    beta.fill(NaN, 0, n);
    for (let i = 0; i < n; i++) order[i] = i + 1;
    return 1;
  }
  rescale(A, scale);
  rescale(B, scale);

  return withOrdinary(n, (scratch) => {
    const tola = toleranceFor(A, scratch), tolb = toleranceFor(B, scratch);
    const ranks = preprocess(pair, tola, tolb, order, scratch);
    const cycles = decomposeTriangles(pair, ranks, Math.min(tola, tolb), alpha, beta);
    rescale(A, 1 / scale);
    rescale(B, 1 / scale);
    recordSort(n, ranks.k, Math.min(m, ranks.k + ranks.l), alpha, order, scratch);
    k.value = ranks.k;
    l.value = ranks.l;
    return cycles > MAX_CYCLES ? 1 : 0;
  });
}

function toleranceFor(A: Band, scratch: Float64Array): number {
  return Math.max(A.m, A.n) * Math.max(bandNorm('1', A, scratch), SAFE_MIN) * ULP;
}

/** The exchanges, counted from 1, that would put the values `first` up to `end` in descending order. */
function recordSort(n: number, first: number, end: number, alpha: Float64Array, order: Int32Array, values: Float64Array): void {
  for (let i = 0; i < n; i++) {
    values[i] = alpha[i];
    order[i] = i + 1;
  }
  for (let i = first; i < end; i++) {
    let greatest = i;
    for (let j = i + 1; j < end; j++) if (values[j] > values[greatest]) greatest = j;
    values[greatest] = values[i];
    order[i] = greatest + 1;
  }
}
