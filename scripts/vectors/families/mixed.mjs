import { blank, columnsOf, inout, input, mapMatrix, output, work } from '../support/arguments.mjs';
import { illegalCases, INFO, LD, routine } from '../support/lapack.mjs';
import { scaled, withZeroColumn } from '../support/precision.mjs';

const solving = (p, n, B, nrhs = columnsOf(B)) => ({
  b: input(p.type, B), ldb: LD, x: output(p.type, blank(n, nrhs)), ldx: LD, work: work(p.type, n * nrhs),
  swork: work(p.isComplex ? 'complex64' : 'float32', n * (n + nrhs)), rwork: p.isComplex ? work(p.real, n) : undefined,
  iter: output('int'), info: INFO,
});
const gesv = routine((p) => (p.isComplex ? 'zcgesv' : 'dsgesv'), (p, { A, B, n = A.length }) => (
  { n, nrhs: columnsOf(B), a: inout(p.type, A), lda: LD, ipiv: output('int', blank(n)), ...solving(p, n, B) }));
const posv = routine((p) => (p.isComplex ? 'zcposv' : 'dsposv'), (p, { uplo, A, B, n = A.length }) => {
  const half = mapMatrix(A, (x, i, j) => (i === j || (i < j) === (uplo === 'U') ? x : '*'));
  return { uplo, n, nrhs: columnsOf(B), a: inout(p.type, half), lda: LD, ...solving(p, n, B) };
});

function* definiteCases(p) {
  const dominant = (n) => mapMatrix(p.matrix(n, n), (x, i, j) => (i === j ? 30 + x.re : x));
  for (const uplo of 'UL') yield posv(p, `refined uplo=${uplo}`, { uplo, A: dominant(4), B: p.matrix(4, 2) });
  yield posv(p, 'A too large for single precision', { uplo: 'U', A: scaled(dominant(2), [1e40, 1e40]), B: p.matrix(2, 1) });
  yield posv(p, 'singular in single precision', { uplo: 'L', A: [[1, 1], [1, 1 + 2 ** -30]], B: p.matrix(2, 1) });
  yield posv(p, 'not positive definite', { uplo: 'L', A: [[1, 2], [2, 1]], B: p.matrix(2, 1) });
  yield posv(p, 'empty', { uplo: 'U', A: p.matrix(0, 0), B: p.matrix(0, 1) });
  yield* illegalCases(posv, p, { uplo: 'U', A: [[2]], B: [[4]] }, { uplo: 'X', n: -1, nrhs: -1, lda: 0, ldb: 0, ldx: 0 });
}

function* cases(p) {
  yield gesv(p, 'refined', { A: p.matrix(4, 4), B: p.matrix(4, 2) });
  yield gesv(p, 'order 1', { A: p.matrix(1, 1), B: p.matrix(1, 1) });
  yield gesv(p, 'A too large for single precision', { A: scaled(p.matrix(2, 2), [1e40, 1e40]), B: p.matrix(2, 1) });
  yield gesv(p, 'B too large for single precision', { A: p.matrix(2, 2), B: scaled(p.matrix(2, 1), [1e40]) });
  yield gesv(p, 'singular in single precision', { A: [[1, 1], [1, 1 + 2 ** -30]], B: p.matrix(2, 1) });
  yield gesv(p, 'no convergence', { A: p.matrix(2, 2), B: scaled(p.matrix(2, 1), [1e-60, 1e-60]) });
  yield gesv(p, 'singular', { A: withZeroColumn(p.matrix(3, 3), 1), B: p.matrix(3, 1) });
  yield gesv(p, 'empty', { A: p.matrix(0, 0), B: p.matrix(0, 1) });
  yield* illegalCases(gesv, p, { A: [[2]], B: [[4]] }, { n: -1, nrhs: -1, lda: 0, ldb: 0, ldx: 0 });
}

export default {
  dsgesv: (p) => (p.letter === 'd' ? cases(p) : []),
  zcgesv: (p) => (p.letter === 'z' ? cases(p) : []),
  dsposv: (p) => (p.letter === 'd' ? definiteCases(p) : []),
  zcposv: (p) => (p.letter === 'z' ? definiteCases(p) : []),
};
