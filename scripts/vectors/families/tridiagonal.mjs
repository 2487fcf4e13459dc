import { blank, columnsOf, inout, input, mapMatrix, output, resultsOf, returned } from '../support/arguments.mjs';
import { illegalCases, INFO, LD, routine } from '../support/lapack.mjs';
import { combinations, describe, times } from '../support/precision.mjs';

const diagonals = (direction, p, { dl, d, du }) => ({ dl: direction(p.type, dl), d: direction(p.type, d), du: direction(p.type, du) });
const pivoting = (direction, p, { du2, ipiv }) => ({ du2: direction(p.type, du2), ipiv: direction('int', ipiv) });
const factors = (direction, p, LU) =>
  ({ dlf: direction(p.type, LU.dl), df: direction(p.type, LU.d), duf: direction(p.type, LU.du), ...pivoting(direction, p, LU) });
const blankFactors = (n) => ({ dl: blank(n - 1), d: blank(n), du: blank(n - 1), du2: blank(n - 2), ipiv: blank(n) });
const bounds = (p, nrhs) => ({ ferr: output(p.real, blank(nrhs)), berr: output(p.real, blank(nrhs)) });

const gttrf = routine('gttrf', (p, { A, n = A.d.length }) =>
  ({ n, ...diagonals(inout, p, A), ...pivoting(output, p, blankFactors(n)), info: INFO }));

const gttrs = routine('gttrs', (p, { trans, LU, B }) => (
  { trans, n: LU.d.length, nrhs: columnsOf(B), ...diagonals(input, p, LU), ...pivoting(input, p, LU), b: inout(p.type, B), ldb: LD, info: INFO }));

const gtsv = routine('gtsv', (p, { A, B }) =>
  ({ n: A.d.length, nrhs: columnsOf(B), ...diagonals(inout, p, A), b: inout(p.type, B), ldb: LD, info: INFO }));

const gtsvx = routine('gtsvx', (p, { fact, trans, A, LU, B, n = A.d.length, nrhs = columnsOf(B) }) => ({
  fact, trans, n, nrhs, ...diagonals(input, p, A), ...(fact === 'F' ? factors(input, p, LU) : factors(output, p, blankFactors(n))),
  b: input(p.type, B), ldb: LD, x: output(p.type, blank(n, nrhs)), ldx: LD, rcond: output(p.real), ...bounds(p, nrhs),
  ...p.estimatorWork(n, n), info: INFO,
}));

const gtcon = routine('gtcon', (p, { norm, LU, anorm, n = LU.d.length }) => ({
  norm, n, ...diagonals(input, p, LU), ...pivoting(input, p, LU), anorm: input(p.real, anorm), rcond: output(p.real),
  ...p.estimatorWork(n, 0), rwork: undefined, info: INFO,
}));

const gtrfs = routine('gtrfs', (p, { trans, A, LU, B, X, n = A.d.length, nrhs = columnsOf(B) }) => ({
  trans, n, nrhs, ...diagonals(input, p, A), ...factors(input, p, LU), b: input(p.type, B), ldb: LD, x: inout(p.type, X), ldx: LD,
  ...bounds(p, nrhs), ...p.estimatorWork(n, n), info: INFO,
}));

const langt = routine('langt', (p, { norm, A }) => ({ norm, n: A.d.length, ...diagonals(input, p, A), value: returned(p.real) }));

const lagtm = routine('lagtm', (p, { trans, alpha, beta, A, X, B }) => ({
  trans, n: A.d.length, nrhs: columnsOf(B), alpha: input(p.real, alpha), ...diagonals(input, p, A), x: input(p.type, X), ldx: LD,
  beta: input(p.real, beta), b: inout(p.type, B), ldb: LD,
}));

const random = (p, n) => ({ dl: p.vector(n - 1), d: p.vector(n), du: p.vector(n - 1) });
const factored = (p, A) => resultsOf(gttrf(p, '', { A }));

/** The first step must exchange rows, and the last must not. */
function mixedPivots(p, n) {
  const A = random(p, n);
  return { ...A, d: A.d.with(0, 1e-20), dl: A.dl.with(-1, times(A.dl.at(-1), 1 / 64)) };
}

/** Column 2 of 3 is zero, which gives the same INFO whatever the pivot order. */
const singular = (p) => ({ dl: [p.number(), 0], d: [p.number(), 0, p.number()], du: [0, p.number()] });

/** A longer system, for the comparison bit for bit: its numbers are not whole, so that every operation rounds. */
function inexact(p, n) {
  const tenths = (list) => list.map(({ re }) => (10 * re + p.number().re) / 10);
  return { dl: tenths(p.vector(n - 1)), d: tenths(p.vector(n)), du: tenths(p.vector(n - 1)) };
}

const TINY = { dl: [], d: [2], du: [], du2: [], ipiv: [1] };
const tiny = { fact: 'N', trans: 'N', norm: '1', anorm: 2, A: TINY, LU: TINY, B: [[4]], X: [[2]] };

export default {
  *gtsvx(p) {
    for (const flags of combinations({ fact: 'NF', trans: 'NTC' })) {
      const A = mixedPivots(p, 3);
      yield gtsvx(p, describe(flags), { ...flags, A, LU: factored(p, A), B: p.matrix(3, flags.trans === 'N' ? 2 : 1) });
    }
    const plain = { fact: 'N', trans: 'N' };
    yield gtsvx(p, 'singular', { ...plain, A: singular(p), B: p.matrix(3, 1) });
    yield gtsvx(p, 'singular to working precision', { ...plain, A: { dl: [0], d: [p.number(), 1e-20], du: [p.number()] }, B: p.matrix(2, 1) });
    for (const n of [0, 1]) yield gtsvx(p, `order ${n}`, { ...plain, A: random(p, n), B: p.matrix(n, 1) });
    yield* p.share(illegalCases(gtsvx, p, tiny, { fact: 'E', trans: 'X', n: -1, nrhs: -1, ldb: 0, ldx: 0 }));
  },
  *gtsv(p) {
    yield gtsv(p, 'two right-hand sides', { A: mixedPivots(p, 4), B: p.matrix(4, 2) });
    for (const n of [0, 1, 2]) yield gtsv(p, `order ${n}`, { A: random(p, n), B: p.matrix(n, 1) });
    yield gtsv(p, 'singular', { A: singular(p), B: p.matrix(3, 1) });
    if (p.letter === 'd') for (const nrhs of [1, 3]) yield gtsv(p, `order 16 ${describe({ nrhs })}`, { A: inexact(p, 16), B: p.matrix(16, nrhs) });
    yield* illegalCases(gtsv, p, tiny, { n: -1, nrhs: -1, ldb: 0 });
  },
  *gttrf(p) {
    yield gttrf(p, 'order 4', { A: mixedPivots(p, 4) });
    for (const n of [1, 2]) yield gttrf(p, `order ${n}`, { A: random(p, n) });
    yield gttrf(p, 'singular', { A: singular(p) });
    if (p.letter === 'd') yield gttrf(p, 'order 32', { A: inexact(p, 32) });
    yield* illegalCases(gttrf, p, tiny, { n: -1 });
  },
  *gttrs(p) {
    for (const trans of 'NTC') {
      yield gttrs(p, describe({ trans }), { trans, LU: factored(p, mixedPivots(p, 3)), B: p.matrix(3, trans === 'N' ? 2 : 1) });
    }
    for (const { trans, nrhs } of p.letter === 'd' ? combinations({ trans: 'NT', nrhs: [1, 2] }) : []) {
      yield gttrs(p, `order 12 ${describe({ trans, nrhs })}`, { trans, LU: factored(p, inexact(p, 12)), B: p.matrix(12, nrhs) });
    }
    yield* p.share(illegalCases(gttrs, p, tiny, { trans: 'X', n: -1, nrhs: -1, ldb: 0 }));
  },
  *gtcon(p) {
    for (const norm of '1OI') {
      const A = mixedPivots(p, 3);
      yield gtcon(p, describe({ norm }), { norm, LU: factored(p, A), anorm: resultsOf(langt(p, '', { norm, A })).value });
    }
    yield gtcon(p, 'singular', { norm: '1', LU: { dl: [0.5], d: [2, 0], du: [1], du2: [], ipiv: [1, 2] }, anorm: 3 });
    yield* p.share(illegalCases(gtcon, p, tiny, { norm: 'X', n: -1, anorm: input(p.real, -1) }));
  },
  *gtrfs(p) {
    for (const trans of 'NTC') {
      const A = mixedPivots(p, 3), system = { trans, A, LU: factored(p, A), B: p.matrix(3, 1) };
      yield gtrfs(p, describe({ trans }), { ...system, X: mapMatrix(resultsOf(gttrs(p, '', system)).b, p.roughly) });
    }
    yield* p.share(illegalCases(gtrfs, p, tiny, { trans: 'X', n: -1, nrhs: -1, ldb: 0, ldx: 0 }));
  },
  *langt(p) {
    for (const norm of 'M1OIFE') yield langt(p, describe({ norm }), { norm, A: random(p, 3) });
  },
  *lagtm(p) {
    for (const flags of [{ trans: 'N', alpha: 1, beta: 0 }, { trans: 'T', alpha: -1, beta: 1 }, { trans: 'C', alpha: 1, beta: -1 }]) {
      yield lagtm(p, describe(flags), { ...flags, A: random(p, 3), X: p.matrix(3, 2), B: p.matrix(3, 2) });
    }
  },
};
