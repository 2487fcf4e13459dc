import { blank, columnsOf, inout, input, mapMatrix, output, resultsOf, returned, work } from '../support/arguments.mjs';
import { illegalCases, INFO, LD, routine } from '../support/lapack.mjs';
import { combinations, describe, withZeroColumn } from '../support/precision.mjs';

const trtrs = routine('trtrs', (p, { uplo, trans, diag, A, B }) => (
  { uplo, trans, diag, n: A.length, nrhs: columnsOf(B), a: input(p.type, A), lda: LD, b: inout(p.type, B), ldb: LD, info: INFO }));

const inversion = (name) => routine(name, (p, { uplo, diag, A }) => ({ uplo, diag, n: A.length, a: inout(p.type, A), lda: LD, info: INFO }));

const trcon = routine('trcon', (p, { norm, uplo, diag, A, n = A.length }) => (
  { norm, uplo, diag, n, a: input(p.type, A), lda: LD, rcond: output(p.real), ...p.estimatorWork(n, n), info: INFO }));

const trrfs = routine('trrfs', (p, { uplo, trans, diag, A, B, X, n = A.length, nrhs = columnsOf(B) }) => ({
  uplo, trans, diag, n, nrhs, a: input(p.type, A), lda: LD, b: input(p.type, B), ldb: LD, x: input(p.type, X), ldx: LD,
  ferr: output(p.real, blank(nrhs)), berr: output(p.real, blank(nrhs)), ...p.estimatorWork(n, n), info: INFO,
}));

const latrs = routine('latrs', (p, { uplo, trans, diag, A, b, cnorm, n = A.length }) => ({
  uplo, trans, diag, normin: cnorm ? 'Y' : 'N', n, a: input(p.type, A), lda: LD, x: inout(p.type, b), scale: output(p.real),
  cnorm: cnorm ? input(p.real, cnorm) : output(p.real, blank(n)), info: INFO,
}));

const latrs3 = routine('latrs3', (p, { uplo, trans, diag, A, B, lwork = 64, n = A.length, nrhs = columnsOf(B) }) => ({
  uplo, trans, diag, normin: 'N', n, nrhs, a: input(p.type, A), lda: LD, x: inout(p.type, B), ldx: LD, scale: output(p.real, blank(nrhs)),
  cnorm: output(p.real, blank(n)), work: lwork === -1 ? output(p.real, blank(1)) : work(p.real, lwork), lwork, info: INFO,
}));

const lantr = routine('lantr', (p, { norm, uplo, diag, A, m = A.length }) => (
  { norm, uplo, diag, m, n: columnsOf(A), a: input(p.type, A), lda: LD, work: work(p.real, norm === 'I' ? m : 0), value: returned(p.real) }));

const triangle = (p, { uplo, diag }, m = 3, n = m) =>
  mapMatrix(p.matrix(m, n), (x, i, j) => ((i === j ? diag === 'N' : (i < j) === (uplo === 'U')) ? x : '*'));
const upper = { norm: '1', uplo: 'U', trans: 'N', diag: 'N' };
const singular = (p) => withZeroColumn(triangle(p, upper), 1);
const tiny = { ...upper, A: [[2]], B: [[4]], b: [4], X: [[2]] };
const solveFlags = combinations({ uplo: 'UL', diag: 'NU', trans: 'NTC' });

function* inversions(name, p) {
  const call = inversion(name);
  for (const flags of combinations({ uplo: 'UL', diag: 'NU' })) yield call(p, describe(flags), { ...flags, A: triangle(p, flags) });
  if (name === 'trtri') yield call(p, 'singular', { ...upper, A: singular(p) });
  yield* p.share(illegalCases(call, p, tiny, { uplo: 'X', diag: 'X', n: -1, lda: 0 }));
}

export default {
  *trtrs(p) {
    for (const flags of solveFlags) {
      yield trtrs(p, describe(flags), { ...flags, A: triangle(p, flags), B: p.matrix(3, flags.trans === 'N' ? 2 : 1) });
    }
    yield trtrs(p, 'singular', { ...upper, A: singular(p), B: p.matrix(3, 1) });
    yield trtrs(p, 'empty', { ...upper, A: p.matrix(0, 0), B: p.matrix(0, 1) });
    yield* p.share(illegalCases(trtrs, p, tiny, { uplo: 'X', trans: 'X', diag: 'X', n: -1, nrhs: -1, lda: 0, ldb: 0 }));
  },
  trtri: (p) => inversions('trtri', p),
  trti2: (p) => inversions('trti2', p),
  *trcon(p) {
    for (const flags of p.share(combinations({ uplo: 'UL', diag: 'NU', norm: '1OI' }))) {
      yield trcon(p, describe(flags), { ...flags, A: triangle(p, flags) });
    }
    yield trcon(p, 'singular', { ...upper, A: singular(p) });
    yield* p.share(illegalCases(trcon, p, tiny, { norm: 'X', uplo: 'X', diag: 'X', n: -1, lda: 0 }));
  },
  *trrfs(p) {
    for (const flags of p.share(solveFlags)) {
      const system = { ...flags, A: triangle(p, flags), B: p.matrix(3, 2) }, solved = resultsOf(trtrs(p, '', system)).b;
      yield trrfs(p, describe(flags), { ...system, X: mapMatrix(solved, (x, i, j) => (j === 0 ? x : p.roughly(x))) });
    }
    yield* p.share(illegalCases(trrfs, p, tiny, { uplo: 'X', trans: 'X', diag: 'X', n: -1, nrhs: -1, lda: 0, ldb: 0, ldx: 0 }));
  },
  *latrs(p) {
    const small = p.isSingle ? 1e-20 : 1e-160;
    for (const flags of p.share(solveFlags)) yield latrs(p, describe(flags), { ...flags, A: triangle(p, flags), b: p.vector(3) });
    yield latrs(p, 'norms given', { ...upper, A: triangle(p, upper), b: p.vector(3), cnorm: [0, 18, 36] });
    yield latrs(p, 'the solution would overflow', { ...upper, A: [[small, p.number()], ['*', small]], b: p.vector(2) });
    yield latrs(p, 'singular', { ...upper, A: singular(p), b: p.vector(3) });
    yield* p.share(illegalCases(latrs, p, tiny, { uplo: 'X', trans: 'X', diag: 'X', normin: 'X', n: -1, lda: 0 }));
  },
  *latrs3(p) {
    for (const flags of p.share(solveFlags)) yield latrs3(p, describe(flags), { ...flags, A: triangle(p, flags), B: p.matrix(3, 2) });
    yield latrs3(p, 'singular', { ...upper, A: singular(p), B: p.matrix(3, 2) });
    yield latrs3(p, 'workspace query', { ...tiny, lwork: -1 });
    yield* p.share(illegalCases(latrs3, p, tiny, { uplo: 'X', trans: 'X', diag: 'X', normin: 'X', n: -1, nrhs: -1, lda: 0, ldx: 0, lwork: 0 }));
  },
  *lantr(p) {
    for (const flags of p.share(combinations({ uplo: 'UL', diag: 'NU', norm: 'M1IF' }))) {
      yield lantr(p, describe(flags), { ...flags, A: flags.uplo === 'U' ? triangle(p, flags, 2, 3) : triangle(p, flags, 3, 2) });
    }
  },
};
