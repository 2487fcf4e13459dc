import { blank, columnsOf, inout, input, mapMatrix, output, resultsOf, returned, work } from '../support/arguments.mjs';
import { toBand, toHalfBand, unset } from '../support/band.mjs';
import { firstIsOutput, illegalCases, INFO, LD, routine } from '../support/lapack.mjs';
import { combinations, describe, scaled, withZeroColumn } from '../support/precision.mjs';

const bounds = (p, nrhs) => ({ ferr: output(p.real, blank(nrhs)), berr: output(p.real, blank(nrhs)) });
const plain = (p, { A, kl, ku }, direction = input) => ({ ab: direction(p.type, toBand(A, kl, ku)), ldab: LD });
const inPlace = (p, { A, kl, ku }) => ({ ab: inout(p.type, toBand(A, kl, ku, kl)), ldab: LD, ipiv: output('int', blank(Math.min(A.length, columnsOf(A)))) });
const order = ({ A, kl, ku }) => ({ n: columnsOf(A), kl, ku });

const gbtrf = routine('gbtrf', (p, s) => ({ m: s.A.length, ...order(s), ...inPlace(p, s), info: INFO }));
const gbsv = routine('gbsv', (p, s) => ({ ...order(s), nrhs: columnsOf(s.B), ...inPlace(p, s), b: inout(p.type, s.B), ldb: LD, info: INFO }));

const gbtrs = routine('gbtrs', (p, s) => ({
  trans: s.trans, ...order(s), nrhs: columnsOf(s.B), ab: input(p.type, s.LU), ldab: LD, ipiv: input('int', s.ipiv), b: inout(p.type, s.B), ldb: LD, info: INFO,
}));

const gbcon = routine('gbcon', (p, s) => ({
  norm: s.norm, ...order(s), ab: input(p.type, s.LU), ldab: LD, ipiv: input('int', s.ipiv), anorm: input(p.real, s.anorm), rcond: output(p.real),
  ...p.estimatorWork(s.A.length, s.A.length), info: INFO,
}));

const gbrfs = routine('gbrfs', (p, s) => ({
  trans: s.trans, ...order(s), nrhs: columnsOf(s.B), ...plain(p, s), afb: input(p.type, s.LU), ldafb: LD, ipiv: input('int', s.ipiv),
  b: input(p.type, s.B), ldb: LD, x: inout(p.type, s.X), ldx: LD, ...bounds(p, columnsOf(s.B)), ...p.estimatorWork(s.A.length, s.A.length), info: INFO,
}));

/** `given` holds the results of an earlier call, for fact = 'F'. */
const gbsvx = routine('gbsvx', (p, { fact, trans, A, kl, ku, B, given, n = A.length, nrhs = columnsOf(B) }) => {
  const kept = (name, type, value) => (given ? input(type, given[name]) : output(type, value));
  const workspace = p.estimatorWork(Math.max(1, n), Math.max(1, n)), growth = p.isComplex ? 'rwork' : 'work';
  return {
    fact, trans, n, kl, ku, nrhs, ab: (fact === 'E' ? inout : input)(p.type, given?.ab ?? toBand(A, kl, ku)), ldab: LD,
    afb: kept('afb', p.type, unset(toBand(A, kl, ku, kl))), ldafb: LD, ipiv: kept('ipiv', 'int', blank(n)),
    equed: given ? inout('text', given.equed) : output('text'), r: kept('r', p.real, blank(n)), c: kept('c', p.real, blank(n)),
    b: inout(p.type, B), ldb: LD, x: output(p.type, blank(n, nrhs)), ldx: LD, rcond: output(p.real), ...bounds(p, nrhs),
    ...workspace, [growth]: n > 0 ? firstIsOutput(workspace[growth]) : workspace[growth], info: INFO,
  };
});

const gbequ = routine('gbequ', (p, s) => ({
  m: s.A.length, ...order(s), ...plain(p, s), r: output(p.real, blank(s.A.length)), c: output(p.real, blank(columnsOf(s.A))),
  rowcnd: output(p.real), colcnd: output(p.real), amax: output(p.real), info: INFO,
}));

const laqgb = routine('laqgb', (p, s) => ({
  m: s.A.length, ...order(s), ...plain(p, s, inout),
  ...Object.fromEntries(['r', 'c', 'rowcnd', 'colcnd', 'amax'].map((name) => [name, input(p.real, s[name])])), equed: output('text'),
}));

const normTail = (p, { norm, A }) => ({ work: work(p.real, norm === 'I' ? A.length : 0), value: returned(p.real) });
const langb = routine('langb', (p, s) => ({ norm: s.norm, ...order(s), ...plain(p, s), ...normTail(p, s) }));

const triangle = (p, { A, uplo, diag, kd }) => (
  { ab: input(p.type, toHalfBand(mapMatrix(A, (x, i, j) => (i === j && diag === 'U' ? '*' : x)), uplo, kd)), ldab: LD });
const solveHead = ({ uplo, trans, diag, A, kd, B }) => ({ uplo, trans, diag, n: A.length, kd, nrhs: columnsOf(B) });

const tbtrs = routine('tbtrs', (p, s) => ({ ...solveHead(s), ...triangle(p, s), b: inout(p.type, s.B), ldb: LD, info: INFO }));

const tbrfs = routine('tbrfs', (p, s) => ({
  ...solveHead(s), ...triangle(p, s), b: input(p.type, s.B), ldb: LD, x: input(p.type, s.X), ldx: LD,
  ...bounds(p, columnsOf(s.B)), ...p.estimatorWork(s.A.length, s.A.length), info: INFO,
}));

const tbcon = routine('tbcon', (p, s) => ({
  norm: s.norm, uplo: s.uplo, diag: s.diag, n: s.A.length, kd: s.kd, ...triangle(p, s), rcond: output(p.real),
  ...p.estimatorWork(s.A.length, s.A.length), info: INFO,
}));

const latbs = routine('latbs', (p, s) => ({
  uplo: s.uplo, trans: s.trans, diag: s.diag, normin: 'N', n: s.A.length, kd: s.kd, ...triangle(p, s),
  x: inout(p.type, s.B.map(([x]) => x)), scale: output(p.real), cnorm: output(p.real, blank(s.A.length)), info: INFO,
}));

const lantb = routine('lantb', (p, s) => ({ norm: s.norm, uplo: s.uplo, diag: s.diag, n: s.A.length, k: s.kd, ...triangle(p, s), ...normTail(p, s) }));

/** A system that has no stable factorization without row exchanges. */
function system(p, n = 4, kl = 1, ku = 2, nrhs = 1) {
  return { trans: 'N', kl, ku, A: mapMatrix(p.matrix(n, n), (x, i, j) => (i + j === 0 && kl > 0 ? 1e-20 : x)), B: p.matrix(n, nrhs) };
}

const singular = (s) => ({ ...s, A: withZeroColumn(s.A, 1) });

function factored(p, s) {
  const { ab, ipiv } = resultsOf(gbtrf(p, '', s));
  return { ...s, LU: ab, ipiv };
}

/** A system that equilibration treats as `equed` says, far from the thresholds. */
function needingScaling(p, equed) {
  const s = system(p, 3, 1, 1), A = mapMatrix(s.A, (x, i, j) => (i === j ? { re: 20 + i, im: 0 } : x));
  return { ...s, A: scaled(A, 'RB'.includes(equed) ? [1, 4096] : [], 'CB'.includes(equed) ? [1, 1 / 1024] : []) };
}

const upper = { norm: '1', uplo: 'U', trans: 'N', diag: 'N' }, solveFlags = combinations({ uplo: 'UL', diag: 'NU', trans: 'NTC' });
const triangular = (p, flags) => ({ ...flags, kd: 1, A: p.matrix(3, 3), B: p.matrix(3, 1) });
const tiny = { ...upper, fact: 'F', kl: 0, ku: 0, kd: 0, A: [[2]], LU: [[2]], ipiv: [1], anorm: 2, B: [[4]], X: [[2]] };
const sizes = { n: -1, kl: -1, ku: -1, ldab: 0 }, triangleArguments = { uplo: 'X', diag: 'X', n: -1, kd: -1, ldab: 0 };

export default {
  *gbsvx(p) {
    for (const trans of 'NTC') yield gbsvx(p, describe({ fact: 'N', trans }), { ...system(p, 4, 1, 2, trans === 'N' ? 2 : 1), fact: 'N', trans });
    for (const { equed, trans } of p.share(combinations({ equed: 'NRCB', trans: 'NTC' }))) {
      const s = { ...needingScaling(p, equed), trans }, first = gbsvx(p, describe({ fact: 'E', trans, equed }), { ...s, fact: 'E' }), given = resultsOf(first);
      if (given.equed !== equed) throw new Error(`${first.routine}: EQUED is ${given.equed}, not ${equed}`);
      yield first;
      yield gbsvx(p, describe({ fact: 'F', trans, equed }), { ...s, fact: 'F', given });
    }
    yield gbsvx(p, 'diagonal', { ...system(p, 2, 0, 0), fact: 'N' });
    yield gbsvx(p, 'singular', { ...singular(system(p, 3, 1, 1)), fact: 'N' });
    yield gbsvx(p, 'singular to working precision', { ...system(p, 2, 0, 1), A: [[p.number(), p.number()], [0, 1e-20]], fact: 'N' });
    yield gbsvx(p, 'empty', { ...system(p, 0, 0, 0), fact: 'N' });
    yield* p.share(illegalCases(gbsvx, p, { ...tiny, given: { afb: [[2]], ipiv: [1], equed: 'B', r: [1], c: [1] } }, {
      fact: 'X', trans: 'X', ...sizes, nrhs: -1, ldafb: 0, equed: inout('text', 'X'), r: input(p.real, [0]), c: input(p.real, [-1]), ldb: 0, ldx: 0,
    }));
  },
  *gbsv(p) {
    for (const [kl, ku] of [[1, 2], [2, 1], [0, 1], [0, 0]]) yield gbsv(p, describe({ kl, ku }), system(p, 4, kl, ku, 2));
    yield gbsv(p, 'a band wider than the matrix', system(p, 2, 2, 3));
    yield gbsv(p, 'singular', singular(system(p, 3, 1, 1)));
    yield gbsv(p, 'empty', system(p, 0, 0, 0));
    yield* p.share(illegalCases(gbsv, p, tiny, { ...sizes, nrhs: -1, ldb: 0 }));
  },
  *gbtrf(p) {
    yield gbtrf(p, 'square', system(p));
    yield gbtrf(p, 'tall', { kl: 2, ku: 1, A: p.matrix(4, 3) });
    yield gbtrf(p, 'wide', { kl: 1, ku: 1, A: p.matrix(3, 4) });
    yield gbtrf(p, 'singular', singular(system(p)));
    yield* p.share(illegalCases(gbtrf, p, tiny, { m: -1, ...sizes }));
  },
  *gbtrs(p) {
    for (const trans of 'NTC') yield gbtrs(p, describe({ trans }), { ...factored(p, system(p, 4, 2, 1, 2)), trans });
    yield* p.share(illegalCases(gbtrs, p, tiny, { trans: 'X', ...sizes, nrhs: -1, ldb: 0 }));
  },
  *gbcon(p) {
    for (const norm of '1I') {
      const s = { ...factored(p, system(p)), norm };
      yield gbcon(p, describe({ norm }), { ...s, anorm: resultsOf(langb(p, '', s)).value });
    }
    yield* p.share(illegalCases(gbcon, p, tiny, { norm: 'X', ...sizes, anorm: input(p.real, -1) }));
  },
  *gbrfs(p) {
    for (const trans of 'NTC') {
      const s = { ...factored(p, system(p, 3, 1, 1)), trans };
      yield gbrfs(p, describe({ trans }), { ...s, X: mapMatrix(resultsOf(gbtrs(p, '', s)).b, p.roughly) });
    }
    yield* p.share(illegalCases(gbrfs, p, tiny, { trans: 'X', ...sizes, nrhs: -1, ldafb: 0, ldb: 0, ldx: 0 }));
  },
  *gbequ(p) {
    yield gbequ(p, 'badly scaled', needingScaling(p, 'B'));
    yield gbequ(p, 'a row outside the band', { kl: 0, ku: 1, A: p.matrix(3, 2) });
    yield gbequ(p, 'zero column', singular(system(p)));
    yield* p.share(illegalCases(gbequ, p, tiny, { m: -1, ...sizes }));
  },
  *laqgb(p) {
    for (const equed of 'NRCB') {
      const s = needingScaling(p, equed);
      yield laqgb(p, describe({ equed }), { ...resultsOf(gbequ(p, '', s)), ...s });
    }
  },
  *langb(p) {
    for (const norm of 'M1IF') yield langb(p, describe({ norm }), { ...system(p), norm });
  },
  *tbtrs(p) {
    for (const flags of solveFlags) yield tbtrs(p, describe(flags), triangular(p, flags));
    yield tbtrs(p, 'singular', singular(triangular(p, upper)));
    yield* p.share(illegalCases(tbtrs, p, tiny, { ...triangleArguments, trans: 'X', nrhs: -1, ldb: 0 }));
  },
  *tbcon(p) {
    for (const flags of p.share(combinations({ uplo: 'UL', diag: 'NU', norm: '1I' }))) yield tbcon(p, describe(flags), triangular(p, flags));
    yield* p.share(illegalCases(tbcon, p, tiny, { norm: 'X', ...triangleArguments }));
  },
  *tbrfs(p) {
    for (const flags of p.share(solveFlags)) {
      const s = triangular(p, flags);
      yield tbrfs(p, describe(flags), { ...s, X: mapMatrix(resultsOf(tbtrs(p, '', s)).b, p.roughly) });
    }
    yield* p.share(illegalCases(tbrfs, p, tiny, { ...triangleArguments, trans: 'X', nrhs: -1, ldb: 0, ldx: 0 }));
  },
  *latbs(p) {
    const small = p.isSingle ? 1e-20 : 1e-160;
    for (const flags of p.share(solveFlags)) yield latbs(p, describe(flags), triangular(p, flags));
    yield latbs(p, 'the solution would overflow', { ...upper, kd: 1, A: [[small, p.number()], [0, small]], B: p.matrix(2, 1) });
    yield latbs(p, 'singular', singular(triangular(p, upper)));
    yield* p.share(illegalCases(latbs, p, tiny, { ...triangleArguments, trans: 'X', normin: 'X' }));
  },
  *lantb(p) {
    for (const flags of p.share(combinations({ uplo: 'UL', diag: 'NU', norm: 'M1IF' }))) yield lantb(p, describe(flags), triangular(p, flags));
  },
};
