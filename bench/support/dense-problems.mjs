// Dense and tridiagonal work. A problem is a routine, its arguments, and a way to restore those that it overwrites.
import * as library from 'lapack-ts';

function random(routine, length, seed = 1) {
  const Real = /^[sc]/.test(routine) ? Float32Array : Float64Array;
  return Real.from({ length: /^[cz]/.test(routine) ? 2 * length : length }, () => (seed = (seed * 48271) % 2147483647) / 2 ** 30 - 1);
}

function problem(routine, n, args, overwritten = []) {
  const originals = overwritten.map((array) => array.slice());
  return { routine, n, args, overwritten, reset: () => overwritten.forEach((array, i) => array.set(originals[i])) };
}

export function gemm(n) {
  const [a, b, c] = [1, 2, 3].map((seed) => random('d', n * n, seed)), one = Float64Array.of(1);
  return { ...problem('dgemm', n, ['N', 'N', n, n, n, one, a, n, b, n, one, c, n]), ours: () => library.dgemm('N', 'N', n, n, n, 1, a, n, b, n, 1, c, n) };
}

export function getrf(routine, n) {
  const a = random(routine, n * n);
  return problem(routine, n, [n, n, a, n, new Int32Array(n), library.ref(0)], [a]);
}

export function gesv(n) {
  const a = random('d', n * n), b = random('d', n, 2);
  return problem('dgesv', n, [n, 1, a, n, new Int32Array(n), b, n, library.ref(0)], [a, b]);
}

export function gesvx(n) {
  const a = random('d', n * n), b = random('d', n, 2), reals = (length) => new Float64Array(length);
  return problem('dgesvx', n, [
    'E', 'N', n, 1, a, n, reals(n * n), n, new Int32Array(n), library.ref('N'), reals(n), reals(n), b, n, reals(n), n,
    library.ref(0), reals(1), reals(1), reals(4 * n), new Int32Array(n), library.ref(0),
  ], [a, b]);
}

export function potrf(n) {
  const a = random('d', n * n);
  for (let j = 0; j < n; j++) for (let i = 0; i <= j; i++) a[i + j * n] = i === j ? n : a[j + i * n];
  return problem('dpotrf', n, ['L', n, a, n, library.ref(0)], [a]);
}

export function geqrf(n) {
  const a = random('d', n * n);
  return problem('dgeqrf', n, [n, n, a, n, new Float64Array(n), new Float64Array(64 * n), 64 * n, library.ref(0)], [a]);
}

export function gels(n) {
  const a = random('d', n * n), b = random('d', n, 2);
  return problem('dgels', n, ['N', n, n, 1, a, n, b, n, new Float64Array(64 * n), 64 * n, library.ref(0)], [a, b]);
}

export function sytrf(n) {
  const a = random('d', n * n);
  return problem('dsytrf', n, ['L', n, a, n, new Int32Array(n), new Float64Array(64 * n), 64 * n, library.ref(0)], [a]);
}

export function sysv(n) {
  const a = random('d', n * n), b = random('d', n, 2);
  return problem('dsysv', n, ['L', n, 1, a, n, new Int32Array(n), b, n, new Float64Array(64 * n), 64 * n, library.ref(0)], [a, b]);
}

/** All eigenvalues and eigenvectors of a symmetric matrix. */
export function syevd(n) {
  const a = potrf(n).args[2].map((x, k) => (k % (n + 1) === 0 ? 0 : x)), lwork = 3 * n * n;
  return problem('dsyevd', n, [
    'V', 'L', n, a, n, new Float64Array(n), new Float64Array(lwork), lwork, new Int32Array(6 * n), 6 * n, library.ref(0),
  ], [a]);
}

export function gesdd(n) {
  const a = random('d', n * n), reals = (length) => new Float64Array(length), lwork = 5 * n * n;
  return problem('dgesdd', n, [
    'S', n, n, a, n, reals(n), reals(n * n), n, reals(n * n), n, reals(lwork), lwork, new Int32Array(8 * n), library.ref(0),
  ], [a]);
}

export function dsgesv(n) {
  const a = random('d', n * n), b = random('d', n, 2), reals = (length) => new Float64Array(length);
  return problem('dsgesv', n, [
    n, 1, a, n, new Int32Array(n), b, n, reals(n), n, reals(n), new Float32Array(n * (n + 1)), library.ref(0), library.ref(0),
  ], [a]);
}

export function gtsvx(n) {
  const [dl, d, du, b] = [1, 2, 3, 4].map((seed) => random('d', n, seed)), reals = (length) => new Float64Array(length);
  return problem('dgtsvx', n, [
    'N', 'N', n, 1, dl, d, du, reals(n), reals(n), reals(n), reals(n), new Int32Array(n), b, n, reals(n), n,
    library.ref(0), reals(1), reals(1), reals(3 * n), new Int32Array(n), library.ref(0),
  ]);
}

export function ours(task) {
  return task.ours ?? library[task.routine].bind(null, ...task.args);
}

/** A contender for `race`. A small problem is solved `repeats` times in a run, and restoring it is then timed too. */
export function contender({ reset }, call, repeats = 1) {
  if (repeats === 1) return { reset, run: call };
  return {
    run() {
      for (let i = 0; i < repeats; i++) {
        reset();
        call();
      }
    },
  };
}

export const repeatsFor = ({ n }) => (n > 100 ? 1 : Math.ceil(2e5 / n ** 2));
export const titleOf = ({ routine, n }) => `${routine}, order ${n.toLocaleString('en')}`;

/** The rows of the tables; the variable BENCH_ONLY, a regular expression, picks among them. */
export function denseTasks() {
  return [
    gemm(1000), getrf('dgetrf', 1000), getrf('sgetrf', 1000), getrf('zgetrf', 1000), potrf(1000), geqrf(1000), gesvx(1000),
    sytrf(1000), dsgesv(1000), syevd(500), gesdd(500), gtsvx(1_000_000),
    gesv(4), gesv(16), gesv(64), sysv(16), gels(16),
  ].filter((task) => titleOf(task).match(process.env.BENCH_ONLY ?? ''));
}
