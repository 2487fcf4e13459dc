import { blank, columnsOf, inout, input, output, work } from '../support/arguments.mjs';
import { illegalCases, INFO, LD, routine } from '../support/lapack.mjs';
import { scaled, withZeroColumn } from '../support/precision.mjs';

const gesv = routine((p) => (p.isComplex ? 'zcgesv' : 'dsgesv'), (p, { A, B, n = A.length, nrhs = columnsOf(B) }) => ({
  n, nrhs, a: inout(p.type, A), lda: LD, ipiv: output('int', blank(n)), b: input(p.type, B), ldb: LD, x: output(p.type, blank(n, nrhs)), ldx: LD,
  work: work(p.type, n * nrhs), swork: work(p.isComplex ? 'complex64' : 'float32', n * (n + nrhs)), rwork: p.isComplex ? work(p.real, n) : undefined,
  iter: output('int'), info: INFO,
}));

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
};
