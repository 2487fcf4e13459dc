import { blank, columnsOf, inout, input, mapMatrix, output, resultsOf, work } from '../support/arguments.mjs';
import { toHalfBand, toPacked, unset } from '../support/band.mjs';
import { illegalCases, INFO, LD, routine } from '../support/lapack.mjs';
import { describe, scaled } from '../support/precision.mjs';

const bounds = (p, B) => ({ ferr: output(p.real, blank(columnsOf(B))), berr: output(p.real, blank(columnsOf(B))) });
const inPlace = (p, B) => ({ b: inout(p.type, B), ldb: LD, info: INFO });
const refined = (p, { B, X }) => ({ b: input(p.type, B), ldb: LD, x: inout(p.type, X), ldx: LD, ...bounds(p, B) });
const expertOutputs = (p, B) => ({ x: output(p.type, blank(B.length, columnsOf(B))), ldx: LD, rcond: output(p.real), ...bounds(p, B) });

/** Either triangle of A is that of a diagonally dominant matrix, but for a negative entry at (`bad`, `bad`). */
function system(p, uplo, n = 3, nrhs = 1, bad = -1) {
  return { uplo, kd: 1, A: mapMatrix(p.matrix(n, n), (x, i, j) => (i !== j ? x : i === bad ? -1 : 30 + x.re)), B: p.matrix(n, nrhs) };
}

const tiny = { fact: 'F', uplo: 'U', kd: 0, A: [[4]], factor: [[2]], df: [4], ef: [], anorm: 4, B: [[4]], X: [[1]] };
const nearlySingular = (p) => ({ ...system(p, 'L', 2), A: [[2, 0], [0, 1e-20]], fact: 'N' });

/** The cases of the routines for full storage, 'po', band storage, 'pb', or packed storage, 'pp'. */
function choleskyCases(type) {
  const isBand = type === 'pb', isPacked = type === 'pp', [a, af] = isBand ? ['ab', 'afb'] : isPacked ? ['ap', 'afp'] : ['a', 'af'];
  const stored = ({ A, uplo, kd }) => (isBand ? toHalfBand(A, uplo, kd) : isPacked ? toPacked(A, uplo)
    : mapMatrix(A, (x, i, j) => (i === j || (i < j) === (uplo === 'U') ? x : '*')));
  const head = ({ uplo, A, kd }, B) => ({ uplo, n: A.length, kd: isBand ? kd : undefined, nrhs: B && columnsOf(B) });
  const matrix = (name, argument) => ({ [name]: argument, [`ld${name}`]: isPacked ? undefined : LD });
  const badLd = (name) => (isPacked ? {} : { [`ld${name}`]: 0 }), tinyFactor = isPacked ? [2] : [[2]], least = { ...tiny, factor: tinyFactor };
  const workspace = (p, { A }) => ({ ...p.estimatorWork(A.length, A.length), info: INFO });

  const trf = routine(`${type}trf`, (p, s) => ({ ...head(s), ...matrix(a, inout(p.type, stored(s))), info: INFO }));
  const sv = routine(`${type}sv`, (p, s) => ({ ...head(s, s.B), ...matrix(a, inout(p.type, stored(s))), ...inPlace(p, s.B) }));
  const trs = routine(`${type}trs`, (p, s) => ({ ...head(s, s.B), ...matrix(a, input(p.type, s.factor)), ...inPlace(p, s.B) }));
  const tri = routine(`${type}tri`, (p, s) => ({ ...head(s), ...matrix(a, inout(p.type, s.factor)), info: INFO }));
  const con = routine(`${type}con`, (p, s) => (
    { ...head(s), ...matrix(a, input(p.type, s.factor)), anorm: input(p.real, s.anorm), rcond: output(p.real), ...workspace(p, s) }));
  const rfs = routine(`${type}rfs`, (p, s) => (
    { ...head(s, s.B), ...matrix(a, input(p.type, stored(s))), ...matrix(af, input(p.type, s.factor)), ...refined(p, s), ...workspace(p, s) }));
  const equ = routine(`${type}equ`, (p, s) => ({
    ...head(s), uplo: type === 'po' ? undefined : s.uplo, ...matrix(a, input(p.type, stored(s))),
    s: output(p.real, blank(s.A.length)), scond: output(p.real), amax: output(p.real), info: INFO,
  }));
  /** `given` holds the results of an earlier call, for fact = 'F'. */
  const svx = routine(`${type}svx`, (p, { given, ...s }) => ({
    fact: s.fact, ...head(s, s.B), ...matrix(a, (s.fact === 'E' ? inout : input)(p.type, given?.[a] ?? stored(s))),
    ...matrix(af, given ? input(p.type, given[af]) : output(p.type, unset(stored(s)))), equed: given ? inout('text', given.equed) : output('text'),
    s: given ? input(p.real, given.s) : output(p.real, blank(s.A.length)), b: inout(p.type, s.B), ldb: LD, ...expertOutputs(p, s.B), ...workspace(p, s),
  }));

  const factored = (p, s) => ({ ...s, factor: resultsOf(trf(p, '', s))[a] });
  const badlyScaled = (s) => ({ ...s, A: scaled(s.A, [1, 256], [1, 256]) });
  const sizes = { n: -1, ...isBand && { kd: -1 }, ...badLd(a) }, common = { uplo: 'X', ...sizes }, solving = { ...common, nrhs: -1, ldb: 0 };

  const cases = {
    *svx(p) {
      for (const uplo of 'UL') {
        yield svx(p, describe({ fact: 'N', uplo }), { ...system(p, uplo, 3, 2), fact: 'N' });
        const s = badlyScaled(system(p, uplo)), first = svx(p, describe({ fact: 'E', uplo, equed: 'Y' }), { ...s, fact: 'E' });
        yield first;
        yield svx(p, describe({ fact: 'F', uplo, equed: 'Y' }), { ...s, fact: 'F', given: resultsOf(first) });
      }
      yield svx(p, describe({ fact: 'E', equed: 'N' }), { ...system(p, 'U'), fact: 'E' });
      for (const fact of 'NE') yield svx(p, `not positive definite ${describe({ fact })}`, { ...system(p, 'L', 3, 1, 1), fact });
      yield svx(p, 'singular to working precision', nearlySingular(p));
      yield svx(p, 'empty', { ...system(p, 'U', 0), fact: 'N' });
      yield* p.share(illegalCases(svx, p, { ...tiny, given: { [af]: tinyFactor, equed: 'Y', s: [1] } },
        { fact: 'X', ...solving, ...badLd(af), equed: inout('text', 'X'), s: input(p.real, [0]), ldx: 0 }));
    },
    *sv(p) {
      for (const uplo of 'UL') yield sv(p, describe({ uplo }), { ...system(p, uplo, 4, 2), kd: 2 });
      yield sv(p, 'order 1', { ...system(p, 'U', 1), kd: 0 });
      yield sv(p, 'not positive definite', system(p, 'U', 3, 1, 2));
      yield sv(p, 'empty', system(p, 'L', 0));
      yield* p.share(illegalCases(sv, p, least, solving));
    },
    *trf(p) {
      for (const uplo of 'UL') yield trf(p, describe({ uplo }), system(p, uplo));
      yield trf(p, 'not positive definite', system(p, 'L', 3, 1, 1));
      yield* p.share(illegalCases(trf, p, least, common));
    },
    *trs(p) {
      for (const uplo of 'UL') yield trs(p, describe({ uplo }), factored(p, system(p, uplo, 3, 2)));
      yield* p.share(illegalCases(trs, p, least, solving));
    },
    *con(p) {
      for (const uplo of 'UL') yield con(p, describe({ uplo }), { ...factored(p, system(p, uplo)), anorm: 48 });
      yield* p.share(illegalCases(con, p, least, { ...common, anorm: input(p.real, -1) }));
    },
    *rfs(p) {
      for (const uplo of 'UL') {
        const s = factored(p, system(p, uplo));
        yield rfs(p, describe({ uplo }), { ...s, X: mapMatrix(resultsOf(trs(p, '', s)).b, p.roughly) });
      }
      yield* p.share(illegalCases(rfs, p, least, { ...solving, ...badLd(af), ldx: 0 }));
    },
    *equ(p) {
      for (const uplo of 'UL') yield equ(p, `badly scaled ${describe({ uplo })}`, badlyScaled(system(p, uplo)));
      yield equ(p, 'a negative diagonal entry', system(p, 'U', 3, 1, 1));
      yield* p.share(illegalCases(equ, p, least, type === 'po' ? sizes : common));
    },
  };
  if (type === 'po') {
    cases.tri = function* (p) {
      for (const uplo of 'UL') yield tri(p, describe({ uplo }), factored(p, system(p, uplo)));
      yield tri(p, 'singular', { ...tiny, factor: [[0]] });
      yield* p.share(illegalCases(tri, p, tiny, common));
    };
  }
  return Object.fromEntries(Object.entries(cases).map(([name, yields]) => [type + name, yields]));
}

const diagonals = (p, { A }, direction = input) => (
  { d: direction(p.real, A.map((row, i) => row[i])), e: direction(p.type, A.slice(1).map((row, i) => row[i])) });
const factors = (p, { df, ef }, [d, e] = ['df', 'ef']) => ({ [d]: input(p.real, df), [e]: input(p.type, ef) });
const sizesOf = ({ A, B }) => ({ n: A.length, nrhs: columnsOf(B) });
const complexUplo = (p, { uplo }) => ({ uplo: p.isComplex ? uplo : undefined });
const ptWork = (p, { A: { length: n } }) => ({ work: work(p.type, p.isComplex ? n : 2 * n), rwork: p.isComplex ? work(p.real, n) : undefined, info: INFO });

const pttrf = routine('pttrf', (p, s) => ({ n: s.A.length, ...diagonals(p, s, inout), info: INFO }));
const ptsv = routine('ptsv', (p, s) => ({ ...sizesOf(s), ...diagonals(p, s, inout), ...inPlace(p, s.B) }));
const pttrs = routine('pttrs', (p, s) => ({ ...complexUplo(p, s), ...sizesOf(s), ...factors(p, s, ['d', 'e']), ...inPlace(p, s.B) }));
const ptrfs = routine('ptrfs', (p, s) => ({ ...complexUplo(p, s), ...sizesOf(s), ...diagonals(p, s), ...factors(p, s), ...refined(p, s), ...ptWork(p, s) }));

const ptcon = routine('ptcon', (p, s) => ({
  n: s.A.length, ...factors(p, s, ['d', 'e']), anorm: input(p.real, s.anorm), rcond: output(p.real),
  [p.isComplex ? 'rwork' : 'work']: work(p.real, s.A.length), info: INFO,
}));

const ptsvx = routine('ptsvx', (p, s) => ({
  fact: s.fact, ...sizesOf(s), ...diagonals(p, s),
  ...s.fact === 'F' ? factors(p, s) : { df: output(p.real, blank(s.A.length)), ef: output(p.type, blank(s.A.length - 1)) },
  b: input(p.type, s.B), ldb: LD, ...expertOutputs(p, s.B), ...ptWork(p, s),
}));

function withLdl(p, s) {
  const { d, e } = resultsOf(pttrf(p, '', s));
  return { ...s, df: d, ef: e };
}

const ptSolving = (p, hasUplo) => ({ ...hasUplo && p.isComplex && { uplo: 'X' }, n: -1, nrhs: -1, ldb: 0 });

export default {
  ...choleskyCases('po'),
  ...choleskyCases('pb'),
  ...choleskyCases('pp'),
  *ptsvx(p) {
    for (const fact of 'NF') yield ptsvx(p, describe({ fact }), { ...withLdl(p, system(p, 'L', 4, 2)), fact });
    for (const n of [0, 1]) yield ptsvx(p, `order ${n}`, { ...system(p, 'L', n), fact: 'N' });
    yield ptsvx(p, 'not positive definite', { ...system(p, 'L', 3, 1, 1), fact: 'N' });
    yield ptsvx(p, 'singular to working precision', nearlySingular(p));
    yield* p.share(illegalCases(ptsvx, p, tiny, { fact: 'X', ...ptSolving(p), ldx: 0 }));
  },
  *ptsv(p) {
    for (const n of [0, 1, 4]) yield ptsv(p, `order ${n}`, system(p, 'L', n, 2));
    yield ptsv(p, 'not positive definite', system(p, 'L', 3, 1, 2));
    yield* illegalCases(ptsv, p, tiny, ptSolving(p));
  },
  *pttrf(p) {
    yield pttrf(p, 'order 4', system(p, 'L', 4));
    yield pttrf(p, 'not positive definite', system(p, 'L', 3, 1, 0));
    yield* illegalCases(pttrf, p, tiny, { n: -1 });
  },
  *pttrs(p) {
    for (const uplo of p.isComplex ? 'UL' : 'L') yield pttrs(p, describe({ uplo }), withLdl(p, system(p, uplo, 3, 2)));
    yield* illegalCases(pttrs, p, tiny, ptSolving(p, true));
  },
  *ptcon(p) {
    yield ptcon(p, 'order 4', { ...withLdl(p, system(p, 'L', 4)), anorm: 48 });
    yield ptcon(p, 'a negative pivot', { ...tiny, df: [-1] });
    yield* illegalCases(ptcon, p, tiny, { n: -1, anorm: input(p.real, -1) });
  },
  *ptrfs(p) {
    for (const uplo of p.isComplex ? 'UL' : 'L') {
      const s = withLdl(p, system(p, uplo));
      yield ptrfs(p, describe({ uplo }), { ...s, X: mapMatrix(resultsOf(pttrs(p, '', s)).b, p.roughly) });
    }
    yield* p.share(illegalCases(ptrfs, p, tiny, { ...ptSolving(p, true), ldx: 0 }));
  },
};
