import { blank, build, columnsOf, inout, input, mapMatrix, output, resultsOf, returned, work } from '../support/arguments.mjs';
import { firstIsOutput, illegalCases, INFO, LD, routine } from '../support/lapack.mjs';
import { combinations, describe, scaled, withZeroColumn } from '../support/precision.mjs';

const factorization = (name) => routine(name, (p, { A, m = A.length, n = columnsOf(A) }) => (
  { m, n, a: inout(p.type, A), lda: LD, ipiv: output('int', blank(Math.min(m, n))), info: INFO }));
const getrf = factorization('getrf');

const gesv = routine('gesv', (p, { A, B, n = A.length }) => (
  { n, nrhs: columnsOf(B), a: inout(p.type, A), lda: LD, ipiv: output('int', blank(n)), b: inout(p.type, B), ldb: LD, info: INFO }));

/** `given` holds the results of an earlier call, for fact = 'F'. */
const gesvx = routine('gesvx', (p, { fact, trans, A, B, given, n = A.length, nrhs = columnsOf(B) }) => {
  const kept = (name, type, value) => (given ? input(type, given[name]) : output(type, value));
  const workspace = p.estimatorWork(Math.max(1, n), 2 * Math.max(1, n)), growth = p.isComplex ? 'rwork' : 'work';
  return {
    fact, trans, n, nrhs, a: (fact === 'E' ? inout : input)(p.type, A), lda: LD, af: kept('af', p.type, blank(n, n)), ldaf: LD,
    ipiv: kept('ipiv', 'int', blank(n)), equed: given ? inout('text', given.equed) : output('text'),
    r: kept('r', p.real, blank(n)), c: kept('c', p.real, blank(n)), b: inout(p.type, B), ldb: LD, x: output(p.type, blank(n, nrhs)), ldx: LD,
    rcond: output(p.real), ferr: output(p.real, blank(nrhs)), berr: output(p.real, blank(nrhs)),
    ...workspace, [growth]: n > 0 ? firstIsOutput(workspace[growth]) : workspace[growth], info: INFO,
  };
});

const getrs = routine('getrs', (p, { trans, a, ipiv, B }) => (
  { trans, n: a.length, nrhs: columnsOf(B), a: input(p.type, a), lda: LD, ipiv: input('int', ipiv), b: inout(p.type, B), ldb: LD, info: INFO }));

const getri = routine('getri', (p, { a, ipiv, lwork }) => ({
  n: a.length, a: inout(p.type, a), lda: LD, ipiv: input('int', ipiv),
  work: lwork === -1 ? output(p.type, blank(1)) : work(p.type, lwork), lwork, info: INFO,
}));

const gecon = routine('gecon', (p, { norm, a, anorm, n = a.length }) => (
  { norm, n, a: input(p.type, a), lda: LD, anorm: input(p.real, anorm), rcond: output(p.real), ...p.estimatorWork(n, 2 * n), info: INFO }));

const gerfs = routine('gerfs', (p, { trans, A, a, ipiv, B, X, n = A.length, nrhs = columnsOf(B) }) => ({
  trans, n, nrhs, a: input(p.type, A), lda: LD, af: input(p.type, a), ldaf: LD, ipiv: input('int', ipiv), b: input(p.type, B), ldb: LD,
  x: inout(p.type, X), ldx: LD, ferr: output(p.real, blank(nrhs)), berr: output(p.real, blank(nrhs)), ...p.estimatorWork(n, n), info: INFO,
}));

const geequ = routine('geequ', (p, { A, m = A.length, n = columnsOf(A) }) => ({
  m, n, a: input(p.type, A), lda: LD, r: output(p.real, blank(m)), c: output(p.real, blank(n)),
  rowcnd: output(p.real), colcnd: output(p.real), amax: output(p.real), info: INFO,
}));

const laqge = routine('laqge', (p, { m, n, a, r, c, rowcnd, colcnd, amax }) => ({
  m, n, a: inout(p.type, a), lda: LD, r: input(p.real, r), c: input(p.real, c),
  rowcnd: input(p.real, rowcnd), colcnd: input(p.real, colcnd), amax: input(p.real, amax), equed: output('text'),
}));

const lange = routine('lange', (p, { norm, A, m = A.length }) => (
  { norm, m, n: columnsOf(A), a: input(p.type, A), lda: LD, work: work(p.real, norm === 'I' ? m : 0), value: returned(p.real) }));

const laswp = routine('laswp', (p, { A, k1, k2, ipiv, incx }) => (
  { n: columnsOf(A), a: inout(p.type, A), lda: LD, k1, k2, ipiv: input('int', ipiv), incx }));

const factored = (p, A) => resultsOf(getrf(p, '', { A }));

/** Without row exchanges, this matrix has no stable factorization. */
const needingPivots = (p, m, n) => mapMatrix(p.matrix(m, n), (x, i, j) => (i + j === 0 ? 1e-20 : x));

/** A matrix that equilibration treats as `equed` says, far from the thresholds. */
function needingScaling(p, equed, m, n) {
  const A = mapMatrix(p.matrix(m, n), (x, i, j) => (j === 0 ? { re: 9 - i, im: x.im } : x));
  return scaled(A, 'RB'.includes(equed) ? [1, 4096] : [], 'CB'.includes(equed) ? [1, 1 / 1024] : []);
}

function* factorizations(name, p) {
  const call = factorization(name);
  yield call(p, 'square', { A: needingPivots(p, 3, 3) });
  yield call(p, 'tall', { A: p.matrix(3, 2) });
  yield call(p, 'wide', { A: p.matrix(2, 3) });
  yield call(p, 'singular', { A: withZeroColumn(p.matrix(3, 3), 1) });
  yield* p.share([call(p, 'no rows', { A: p.matrix(0, 2) }), ...illegalCases(call, p, { A: p.matrix(1, 1) }, { m: -1, n: -1, lda: 0 })]);
}

export default {
  *gesvx(p) {
    for (const trans of 'NTC') {
      yield gesvx(p, describe({ fact: 'N', trans }), { fact: 'N', trans, A: needingPivots(p, 3, 3), B: p.matrix(3, trans === 'N' ? 2 : 1) });
    }
    for (const { equed, trans } of combinations({ equed: 'NRCB', trans: 'NTC' })) {
      const system = { trans, A: needingScaling(p, equed, 2, 2), B: p.matrix(2, 1) };
      const first = gesvx(p, describe({ fact: 'E', trans, equed }), { ...system, fact: 'E' }), given = resultsOf(first);
      if (given.equed !== equed) throw new Error(`${first.routine}: EQUED is ${given.equed}, not ${equed}`);
      if (equed !== 'B' && trans === (p.isComplex ? 'T' : 'C')) continue;
      yield first;
      yield gesvx(p, describe({ fact: 'F', trans, equed }), { ...system, fact: 'F', A: given.a, given });
    }
    for (const fact of 'NE') {
      yield gesvx(p, `singular ${describe({ fact })}`, { fact, trans: 'N', A: withZeroColumn(p.matrix(3, 3), 1), B: p.matrix(3, 1) });
    }
    yield gesvx(p, 'singular to working precision', { fact: 'N', trans: 'N', A: [[p.number(), p.number()], [0, 1e-20]], B: p.matrix(2, 1) });
    yield gesvx(p, 'flags in lower case', { fact: 'n', trans: 'transpose', A: p.matrix(2, 2), B: p.matrix(2, 1) });
    yield gesvx(p, 'empty', { fact: 'N', trans: 'N', A: p.matrix(0, 0), B: p.matrix(0, 1) });
    const tiny = { fact: 'F', trans: 'N', A: [[2]], B: [[4]], given: { af: [[2]], ipiv: [1], equed: 'B', r: [1], c: [1] } };
    yield* p.share(illegalCases(gesvx, p, tiny, {
      fact: 'X', trans: 'X', n: -1, nrhs: -1, lda: 0, ldaf: 0, equed: inout('text', 'X'), r: input(p.real, [0]), c: input(p.real, [-1]),
      ldb: 0, ldx: 0,
    }));
  },
  *gesv(p) {
    yield gesv(p, 'two right-hand sides', { A: needingPivots(p, 4, 4), B: p.matrix(4, 2) });
    yield gesv(p, 'order 1', { A: p.matrix(1, 1), B: p.matrix(1, 1) });
    yield gesv(p, 'no right-hand side', { A: p.matrix(2, 2), B: p.matrix(2, 0) });
    yield gesv(p, 'empty', { A: p.matrix(0, 0), B: p.matrix(0, 1) });
    yield gesv(p, 'singular in the first column', { A: [[0, 1], [0, 1]], B: p.matrix(2, 1) });
    yield gesv(p, 'singular in the last column', { A: withZeroColumn(p.matrix(3, 3), 2), B: p.matrix(3, 1) });
    yield* illegalCases(gesv, p, { A: [[2]], B: [[4]] }, { n: -1, nrhs: -1, lda: 0, ldb: 0 });
  },
  getrf: (p) => factorizations('getrf', p),
  getrf2: (p) => factorizations('getrf2', p),
  getf2: (p) => factorizations('getf2', p),
  *getrs(p) {
    for (const trans of 'NTC') {
      yield getrs(p, describe({ trans }), { ...factored(p, needingPivots(p, 3, 3)), trans, B: p.matrix(3, trans === 'N' ? 2 : 1) });
    }
    yield* p.share(illegalCases(getrs, p, { trans: 'N', a: [[2]], ipiv: [1], B: [[4]] }, { trans: 'X', n: -1, nrhs: -1, lda: 0, ldb: 0 }));
  },
  *getri(p) {
    yield getri(p, 'least workspace', { ...factored(p, needingPivots(p, 3, 3)), lwork: 3 });
    yield getri(p, 'singular', { ...factored(p, withZeroColumn(p.matrix(2, 2), 1)), lwork: 2 });
    yield getri(p, 'workspace query', { ...factored(p, [[2, 1], [1, 2]]), lwork: -1 });
    yield* p.share(illegalCases(getri, p, { a: [[2]], ipiv: [1], lwork: 1 }, { n: -1, lda: 0, lwork: 0 }));
  },
  *gecon(p) {
    for (const norm of '1OI') {
      const A = scaled(p.matrix(3, 3), [1, 1, 1 / 64]);
      yield gecon(p, describe({ norm }), { norm, a: factored(p, A).a, anorm: resultsOf(lange(p, '', { norm, A })).value });
    }
    yield gecon(p, 'singular', { norm: '1', a: [[2, 1], [0.5, 0]], anorm: 3 });
    yield* p.share([
      gecon(p, 'empty', { norm: '1', a: p.matrix(0, 0), anorm: 0 }),
      ...illegalCases(gecon, p, { norm: '1', a: [[2]], anorm: 2 }, { norm: 'X', n: -1, lda: 0, anorm: input(p.real, -1) }),
    ]);
  },
  *gerfs(p) {
    for (const trans of 'NTC') {
      const A = p.matrix(3, 3), system = { ...factored(p, A), trans, A, B: p.matrix(3, 1) };
      yield gerfs(p, describe({ trans }), { ...system, X: mapMatrix(resultsOf(getrs(p, '', system)).b, p.roughly) });
    }
    const tiny = { trans: 'N', A: [[2]], a: [[2]], ipiv: [1], B: [[4]], X: [[2]] };
    yield* p.share(illegalCases(gerfs, p, tiny, { trans: 'X', n: -1, nrhs: -1, lda: 0, ldaf: 0, ldb: 0, ldx: 0 }));
  },
  *geequ(p) {
    yield geequ(p, 'badly scaled', { A: needingScaling(p, 'B', 2, 3) });
    yield geequ(p, 'zero row', { A: build(3, 2, (i) => (i === 1 ? 0 : p.number())) });
    yield geequ(p, 'zero column', { A: withZeroColumn(p.matrix(3, 2), 1) });
    yield* p.share(illegalCases(geequ, p, { A: [[2]] }, { m: -1, n: -1, lda: 0 }));
  },
  *laqge(p) {
    for (const equed of 'NRCB') yield laqge(p, describe({ equed }), resultsOf(geequ(p, '', { A: needingScaling(p, equed, 2, 2) })));
  },
  *lange(p) {
    for (const norm of 'M1OIFE') yield lange(p, describe({ norm }), { norm, A: p.matrix(2, 3) });
    yield* p.share([...'M1IF'].map((norm) => lange(p, `NaN ${describe({ norm })}`, { norm, A: [[1, NaN], [3, 2]] })));
    yield lange(p, 'infinite', { norm: '1', A: [[1, -Infinity]] });
  },
  *laswp(p) {
    for (const incx of [1, -1]) yield laswp(p, describe({ incx }), { A: p.matrix(4, 2), k1: 2, k2: 3, ipiv: [4, 3, 4], incx });
  },
};
