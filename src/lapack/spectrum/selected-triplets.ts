// Chosen singular values and vectors of an upper bidiagonal matrix. They are eigenpairs of its Golub-Kahan form: the
// tridiagonal matrix of twice the order with a zero diagonal, and d(1), e(1), d(2), … beside it. See Marques, Demmel and
// Vasconcelos, "Bidiagonal SVD computation via an associated tridiagonal eigenproblem".
import { copyInOrder, viewOf } from '../../blas/kernels/d-vector.js';
import type { Ref } from '../../core/ref.js';
import { tripletsByDivision } from './bidiagonal-division.js';
import { listFailures } from './by-bisection.js';
import { type Condensed, type Doubles, largestIn, type Solver } from './condensed.js';
import { singularValuesAlone } from './dqds.js';
import { InverseIteration } from './inverse-iteration.js';
import { orderDescending } from './order.js';
import { countEigenvalues, normalize, selectEigenvalues, type Wanted, wanted, withBasis } from './selection.js';

/** Up to this order, it is quicker to find everything. So it is for a third of the values or more. */
const SMALL_ORDER = 12;

/** The il-th value is the il-th greatest. It sets `ns`; and if vectors are wanted, it lists in `ifail` those that failed. */
export function selectedTriplets(choice: Wanted, ns: Ref<number>, ifail: Int32Array): Solver {
  return (B, wantsVectors, use) => {
    const { n } = B, T = golubKahanForm(B);
    const finish = (failures: readonly number[]): number => {
      ns.value = B.count;
      if (wantsVectors) listFailures(B, failures, ifail);
      return failures.length;
    };
    if (!normalize(T)) {
      ns.value = B.count = 0;
      return 2 * n + 1;
    }

    const [first, end] = placesOf(T, choice), count = end - first;
    if (n <= SMALL_ORDER || 3 * count >= n) {
      const exact = { ...B, d: B.d.slice(0, n), e: B.e.slice(0, n), order: T.order };
      const failed = tripletsByDivision(B, wantsVectors, (bases) => {
        if (wantsVectors && singularValuesAlone(exact) === 0) { // division leaves tiny values no relative accuracy
          for (let j = 0; j < n; j++) B.d[B.order[j]] = exact.d[exact.order[j]];
        }
        B.order.copyWithin(0, first, end);
        B.count = count;
        use(bases);
      });
      return finish([]) + (failed ? 2 * n + 1 : 0);
    }

    return withBasis(2 * n, wantsVectors ? count : 0, (Z) => {
      const failures: number[] = [];
      findValues(T, 2 * n - end, B.count = count, B.d);
      if (wantsVectors) new InverseIteration(T, 0, 2 * n, Z, 2).findVectors(B.d, 0, count, largestIn(T, 0, 2 * n), failures);
      B.scale = T.scale;
      orderDescending(B);
      use([{ ...Z, offset: Z.offset + n }, Z]); // an eigenvector is v(1), u(1), v(2), …
      return finish(failures);
    });
  };
}

function golubKahanForm({ n, d, e, eps, scale }: Condensed): Condensed {
  const couplings = new Float64Array(2 * n);
  copyInOrder(n, d, 0, 1, couplings, 0, 2);
  copyInOrder(n - 1, e, 0, 1, couplings, 1, 2);
  return { n: 2 * n, d: new Float64Array(2 * n), e: couplings, eps, scale, count: 0, order: new Int32Array(2 * n) };
}

/** The wanted values are those from the first place up to the second, counted from 0 in descending order. */
function placesOf(T: Condensed, { range, vl, vu, il, iu }: Wanted): number[] {
  const n = T.n / 2;
  if (range === 'V') return countEigenvalues(T, vu, vl).map((count) => Math.min(n, 2 * n - count));
  return range === 'I' && n > 0 ? [il - 1, iu] : [0, n];
}

/** Finds `count` eigenvalues, from place `first` on, in ascending order. */
function findValues(T: Condensed, first: number, count: number, result: Doubles): void {
  if (count === 0) return;
  const { values } = selectEigenvalues(T, wanted('I', 0, 0, first + 1, first + count), 0);
  for (let j = 0; j < count; j++) result[j] = values[j] > 2 ** -900 ? values[j] : 0;
  viewOf(result, 0, count).sort();
}
