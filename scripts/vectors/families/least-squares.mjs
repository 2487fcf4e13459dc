import { blank, build, columnsOf, inout, input, mapMatrix, output, work } from '../support/arguments.mjs';
import { illegalCases, INFO, LD, routine } from '../support/lapack.mjs';
import { describe, scaled, times, withZeroColumn } from '../support/precision.mjs';

const workspace = (p, lwork) => ({ work: lwork === -1 ? output(p.type, blank(1)) : work(p.type, lwork), lwork });
const realWork = (p, n) => (p.isComplex ? work(p.real, 2 * n) : undefined);

/** `b` has room for the longer of B and X. */
function system(p, A, B) {
  const m = A.length, n = columnsOf(A), nrhs = columnsOf(B);
  return { m, n, nrhs, a: inout(p.type, A), lda: LD, b: inout(p.type, build(Math.max(m, n), nrhs, (i, j) => B[i]?.[j] ?? '?')), ldb: LD };
}

const gels = routine('gels', (p, { trans = 'N', A, B, k = Math.min(A.length, columnsOf(A)), lwork = Math.max(1, k + Math.max(k, columnsOf(B))) }) => (
  { trans, ...system(p, A, B), ...workspace(p, lwork), info: INFO }));

const gelsy = routine('gelsy', (p, { A, B, n = columnsOf(A), jpvt = Array(n).fill(0), rcond = 1e-4, lwork = 5 * n + columnsOf(B) + 1 }) => ({
  ...system(p, A, B), jpvt: inout('int', jpvt), rcond: input(p.real, rcond), rank: output('int'), ...workspace(p, lwork), rwork: realWork(p, n), info: INFO,
}));

const factorization = (name) => routine(name, (p, { A, m = A.length, n = columnsOf(A), jpvt = Array(n).fill(0), lwork }) => {
  const pivots = name === 'geqp3', least = { geqrf: n, gelqf: m, geqlf: n, gerqf: m, geqp3: (p.isComplex ? n : 3 * n) + 1 }[name];
  return {
    m, n, a: inout(p.type, A), lda: LD, jpvt: pivots ? inout('int', jpvt) : undefined, tau: output(p.type, blank(Math.min(m, n))),
    ...workspace(p, lwork ?? least), rwork: pivots ? realWork(p, n) : undefined, info: INFO,
  };
});

const SHAPES = { tall: [4, 2], square: [3, 3], wide: [2, 4] };
const kindOf = (equations, unknowns) => (equations > unknowns ? 'over-determined' : equations < unknowns ? 'under-determined' : 'square');

/** A matrix whose columns from `rank` on are multiples of those before. */
const ofRank = (p, m, n, rank) => ((A) => mapMatrix(A, (_, i, j) => times(A[i][j % rank], 1 + Math.floor(j / rank))))(p.matrix(m, n));

function* factorizations(name, p) {
  const call = factorization(name), small = { A: p.matrix(2, 2) };
  for (const [title, [m, n]] of Object.entries(SHAPES)) yield call(p, title, { A: scaled(p.matrix(m, n), [], [1, 64, 1 / 64, 4096]) });
  yield call(p, 'zero column', { A: withZeroColumn(p.matrix(3, 2), 0) });
  if (name === 'geqp3') yield call(p, 'fixed column', { A: scaled(p.matrix(3, 3), [], [1, 64, 1 / 64]), jpvt: [0, 0, 1] });
  yield* p.share([call(p, 'workspace query', { ...small, lwork: -1 }), ...illegalCases(call, p, small, { m: -1, n: -1, lda: 1, lwork: 1 })]);
}

export default {
  *gels(p) {
    for (const trans of ['N', p.isComplex ? 'C' : 'T']) {
      for (const [m, n] of Object.values(SHAPES)) {
        const [equations, unknowns] = trans === 'N' ? [m, n] : [n, m];
        yield gels(p, `${kindOf(equations, unknowns)} ${describe({ trans })}`, { trans, A: p.matrix(m, n), B: p.matrix(equations, trans === 'N' ? 2 : 1) });
      }
    }
    yield gels(p, 'rank-deficient, over-determined', { A: withZeroColumn(p.matrix(3, 2), 1), B: p.matrix(3, 1) });
    yield gels(p, 'rank-deficient, under-determined', { A: scaled(p.matrix(2, 3), [0, 1]), B: p.matrix(2, 1) });
    const small = { A: p.matrix(2, 2), B: p.matrix(2, 1) };
    yield* p.share([
      gels(p, 'workspace query', { ...small, lwork: -1 }),
      ...illegalCases(gels, p, small, { trans: p.isComplex ? 'T' : 'C', m: -1, n: -1, nrhs: -1, lda: 1, ldb: 1, lwork: 3 }),
    ]);
  },
  *gelsy(p) {
    for (const [m, n] of Object.values(SHAPES)) {
      yield gelsy(p, kindOf(m, n), { A: p.matrix(m, n), B: p.matrix(m, 2) });
      yield gelsy(p, `rank-deficient, ${kindOf(m, n)}`, { A: ofRank(p, m, n, Math.min(m, n) - 1), B: p.matrix(m, 1) });
    }
    yield gelsy(p, 'zero matrix', { A: build(2, 2, () => 0), B: p.matrix(2, 1), jpvt: [1, 2] });
    yield gelsy(p, 'fixed column', { A: p.matrix(3, 2), B: p.matrix(3, 1), jpvt: [0, 1] });
    const small = { A: p.matrix(2, 2), B: p.matrix(2, 1) };
    yield* p.share([
      gelsy(p, 'workspace query', { ...small, lwork: -1 }), ...illegalCases(gelsy, p, small, { m: -1, n: -1, nrhs: -1, lda: 1, ldb: 1, lwork: 1 }),
    ]);
  },
  geqrf: (p) => factorizations('geqrf', p),
  gelqf: (p) => factorizations('gelqf', p),
  geqlf: (p) => factorizations('geqlf', p),
  gerqf: (p) => factorizations('gerqf', p),
  geqp3: (p) => factorizations('geqp3', p),
};
