import { blank, columnsOf, inout, input, mapMatrix, output, resultsOf, work } from '../support/arguments.mjs';
import { toPacked, unset } from '../support/band.mjs';
import { illegalCases, INFO, LD, routine } from '../support/lapack.mjs';
import { describe } from '../support/precision.mjs';

/** The cases of the routines that start with `prefix`, 'sy', 'he', 'sp' or 'hp', and end with `suffix`. */
function casesFor(prefix, suffix = '') {
  const isHermitian = prefix[0] === 'h', isPacked = prefix[1] === 'p';
  const named = (task, argumentsFor) => routine(prefix + task + suffix, argumentsFor);
  const matrix = (name, argument) => (isPacked ? { [`${name}p`]: argument } : { [name]: argument, [`ld${name}`]: LD });
  const orderOf = (a) => (isPacked ? Math.floor(Math.sqrt(2 * a.length)) : a.length);
  const workspace = (p, lwork) => (isPacked ? {} : { work: lwork === -1 ? output(p.type, blank(1)) : work(p.type, lwork), lwork });
  const bounds = (p, nrhs) => ({ ferr: output(p.real, blank(nrhs)), berr: output(p.real, blank(nrhs)) });

  const trf = named('trf', (p, { uplo, A, lwork = 1, n = orderOf(A) }) => (
    { uplo, n, ...matrix('a', inout(p.type, A)), ipiv: output('int', blank(n)), ...workspace(p, lwork), info: INFO }));
  const trs = named('trs', (p, { uplo, a, ipiv, B }) => (
    { uplo, n: orderOf(a), nrhs: columnsOf(B), ...matrix('a', input(p.type, a)), ipiv: input('int', ipiv), b: inout(p.type, B), ldb: LD, info: INFO }));
  const tri = named('tri', (p, { uplo, a, ipiv, n = orderOf(a) }) => (
    { uplo, n, ...matrix('a', inout(p.type, a)), ipiv: input('int', ipiv), work: work(p.type, p.isComplex && prefix + suffix === 'sy' ? 2 * n : n), info: INFO }));
  const con = named('con', (p, { uplo, a, ipiv, anorm, n = orderOf(a) }) => ({
    uplo, n, ...matrix('a', input(p.type, a)), ipiv: input('int', ipiv), anorm: input(p.real, anorm), rcond: output(p.real),
    ...p.estimatorWork(n, 0), rwork: undefined, info: INFO,
  }));
  const rfs = named('rfs', (p, { uplo, A, a, ipiv, B, X, n = orderOf(A), nrhs = columnsOf(B) }) => ({
    uplo, n, nrhs, ...matrix('a', input(p.type, A)), ...matrix('af', input(p.type, a)), ipiv: input('int', ipiv), b: input(p.type, B), ldb: LD,
    x: inout(p.type, X), ldx: LD, ...bounds(p, nrhs), ...p.estimatorWork(n, n), info: INFO,
  }));
  const sv = named('sv', (p, { uplo, A, B, lwork = 1, n = orderOf(A) }) => ({
    uplo, n, nrhs: columnsOf(B), ...matrix('a', inout(p.type, A)), ipiv: output('int', blank(n)), b: inout(p.type, B), ldb: LD,
    ...workspace(p, lwork), info: INFO,
  }));
  const svx = named('svx', (p, { fact, uplo, A, B, a, ipiv, n = orderOf(A), nrhs = columnsOf(B), lwork = Math.max(1, (p.isComplex ? 2 : 3) * n) }) => ({
    fact, uplo, n, nrhs, ...matrix('a', input(p.type, A)),
    ...matrix('af', fact === 'F' ? input(p.type, a) : output(p.type, unset(A))),
    ipiv: fact === 'F' ? input('int', ipiv) : output('int', blank(n)), b: input(p.type, B), ldb: LD, x: output(p.type, blank(n, nrhs)), ldx: LD,
    rcond: output(p.real), ...bounds(p, nrhs), ...isPacked ? { work: work(p.type, lwork) } : workspace(p, lwork),
    ...(p.isComplex ? { rwork: work(p.real, n) } : { iwork: work('int', n) }), info: INFO,
  }));

  /** One triangle of A, with a real diagonal if it must be. */
  function stored(uplo, A) {
    const half = mapMatrix(A, (x, i, j) => (i === j ? (isHermitian ? x.re ?? x : x) : (i < j) === (uplo === 'U') ? x : '*'));
    return isPacked ? toPacked(half, uplo) : half;
  }
  /** A system whose first pivot has order 2, with its factors. If `singular`, the second row and column are zero. */
  function system(p, uplo, n, singular = false) {
    const A = stored(uplo, mapMatrix(p.matrix(n, n), (x, i, j) => (singular && (i === 1 || j === 1) ? 0 : i === j ? 0.25 : x)));
    const { ap, a = ap, ipiv } = resultsOf(trf(p, '', { uplo, A }));
    return { uplo, A, a, ipiv, B: p.matrix(n, uplo === 'U' ? 2 : 1) };
  }
  const tiny = { fact: 'N', uplo: 'U', A: stored('U', [[2]]), a: stored('U', [[2]]), ipiv: [1], B: [[4]], X: [[2]], anorm: 2 };
  const regular = (call, p, n) => [...'UL'].map((uplo) => call(p, describe({ uplo }), { fact: 'N', ...system(p, uplo, n) }));
  const singular = (call, p) => [...'UL'].map((uplo) => call(p, `singular ${describe({ uplo })}`, { fact: 'N', anorm: 9, ...system(p, uplo, 3, true) }));
  const edges = (call, p, illegal, hasQuery = false) => [
    call(p, 'empty', { ...tiny, ...system(p, 'L', 0), X: p.matrix(0, 1) }),
    ...(hasQuery && !isPacked ? [call(p, 'workspace query', { ...tiny, lwork: -1 })] : []),
    ...illegalCases(call, p, tiny, Object.fromEntries(Object.entries({ uplo: 'X', n: -1, lda: 0, ...illegal })
      .filter(([name]) => !(isPacked && /^(lda|lwork)/.test(name))))),
  ].filter((_, k) => k % 2 === Number(p.isSingle));

  const cases = {
    svx: (p) => [
      ...regular(svx, p, 4), ...singular(svx, p),
      ...[...'UL'].map((uplo) => svx(p, describe({ fact: 'F', uplo }), { fact: 'F', ...system(p, uplo, 3) })),
      svx(p, 'singular to working precision', { fact: 'N', uplo: 'L', A: stored('L', [[-3, 0], [0, 1e-20]]), B: p.matrix(2, 1) }),
      ...edges(svx, p, { fact: 'X', nrhs: -1, ldaf: 0, ldb: 0, ldx: 0, lwork: 1 }, true),
    ],
    sv: (p) => [...regular(sv, p, 4), ...singular(sv, p), ...edges(sv, p, { nrhs: -1, ldb: 0, lwork: 0 }, true)],
    trf: (p) => [...regular(trf, p, 4), ...singular(trf, p), ...edges(trf, p, { lwork: 0 }, true)],
    trs: (p) => [...regular(trs, p, 4), ...edges(trs, p, { nrhs: -1, ldb: 0 })],
    tri: (p) => [...regular(tri, p, 4), ...singular(tri, p), ...edges(tri, p, {})],
    con: (p) => [
      ...regular((_, title, given) => con(p, title, { ...given, anorm: 20 }), p, 3), ...singular(con, p), ...edges(con, p, { anorm: input(p.real, -1) }),
    ],
    rfs: (p) => [
      ...regular((_, title, given) => rfs(p, title, { ...given, X: mapMatrix(resultsOf(trs(p, '', given)).b, p.roughly) }), p, 3),
      ...edges(rfs, p, { nrhs: -1, ldaf: 0, ldb: 0, ldx: 0 }),
    ],
  };
  return Object.fromEntries(Object.entries(cases).filter(([task]) => !suffix || !['svx', 'rfs'].includes(task))
    .map(([task, casesIn]) => [prefix + task + suffix, (p) => (!isHermitian || p.isComplex ? casesIn(p) : [])]));
}

export default {
  ...casesFor('sy'), ...casesFor('he'), ...casesFor('sp'), ...casesFor('hp'), ...casesFor('sy', '_rook'), ...casesFor('he', '_rook'),
};
