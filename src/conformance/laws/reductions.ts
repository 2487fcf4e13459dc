// Reductions to condensed forms, and the solvers for those. Where Q is not returned, the spectrum must have stayed.
import { Dense, largest } from '../dense.js';
import { inverseOf } from '../errors.js';
import { fromBand } from '../lapack/scheme.js';
import { countIn, judgeOrthonormal, judgeValues } from '../lapack/spectra.js';
import { bidiagonal, hessenberg, tridiagonal } from '../reflectors.js';
import { fromHalfBand } from '../rules/band.js';
import { fromPacked } from '../rules/packed.js';
import { judgeEigenpairs, matrixIn } from '../rules/symmetric-eigenvalues.js';
import { eigenvaluesOf, singularValuesOf } from '../spectrum.js';
import type { Trial } from '../trial.js';
import type { Values } from '../values.js';
import type { Law } from './index.js';
import { unitaryIn } from './orthogonal.js';

/** The m×n matrix with `d` on its diagonal, and `e` above it, below it, or both. */
function condensed(values: Values, m: number, n: number, sides: string): Dense {
  const d = values.list('d'), e = values.list('e'), k = Math.min(m, n);
  const isCoupling = (i: number, j: number): boolean =>
    Math.max(i, j) < k && sides.includes(j === i + 1 ? 'U' : i === j + 1 ? 'L' : '?');
  return Dense.build(m, n, (i, j) => (i === j ? d[i] : isCoupling(i, j) ? e[Math.min(i, j)] : 0));
}

function judgeSameValues(trial: Trial, name: string, valuesOf: (M: Dense) => number[], found: Dense, A: Dense): void {
  const wanted = valuesOf(A);
  const error = found.norm() < Infinity ? largest(valuesOf(found).map((x, k) => Math.abs(x - wanted[k]))) : Infinity;
  trial.ratio(name, 'the change in the spectrum', error, Math.max(A.rows, A.columns) * A.norm());
}

/** The unitary matrix that a routine has multiplied an argument by, from the right; or, if it starts anew, has returned. */
export function transformationIn(trial: Trial, name: string, accumulates: boolean, op = 'N'): Dense {
  const found = trial.actual.matrix(name).op(op);
  const Q = accumulates ? trial.entry.matrix(name).op(op).op('C').times(found) : found;
  judgeOrthonormal(trial, name, Q);
  return Q;
}

/** A = Q·B·Zᴴ. With one side unknown, the other must make the same Gram matrix. */
export function judgeEquivalence(
  trial: Trial, name: string, A: Dense, Q: Dense | undefined, B: Dense, Z: Dense | undefined,
): void {
  const gram = (M: Dense): Dense => M.times(M.op('C'));
  if (Q && Z) trial.reproduces(name, Q.times(B).times(Z.op('C')), A);
  else if (Q) trial.reproduces(name, gram(Q.times(B)), gram(A));
  else if (Z) trial.reproduces(name, gram(Z.times(B.op('C'))), gram(A.op('C')));
  else judgeSameValues(trial, name, singularValuesOf, B, A);
}

function judgeTridiagonalForm(trial: Trial): void {
  const { entry, actual, vector: { routine } } = trial, A = matrixIn(entry, 'a');
  const n = A.rows, uplo = entry.flag('uplo'), vect = entry.flag('vect', 'N');
  const T = actual.has('d') ? condensed(actual, n, n, 'UL') : fromHalfBand(actual, 'ab').mirror(uplo, 'C');
  const Q = vect !== 'N' ? transformationIn(trial, 'q', vect === 'U') : !/[yep]t(rd|d2)$/.test(routine) ? undefined
    : unitaryIn(trial, tridiagonal(uplo, n), entry.has('a') ? actual.matrix('a') : fromPacked(actual, 'ap'));
  if (Q) judgeEquivalence(trial, 'd', A, Q, T, Q);
  else judgeSameValues(trial, actual.has('d') ? 'd' : 'ab', eigenvaluesOf, T, A);
}

/** S of a split Cholesky factorization is upper triangular in its first rows, and lower triangular in the others. */
function splitFactorIn(values: Values, name: string, k: number): Dense {
  const n = values.number('n'), upper = values.flag('uplo') === 'U', split = (n + k) >> 1;
  const U = fromBand(values.matrix(name), n, upper ? 0 : k, upper ? k : 0).op(upper ? 'N' : 'C'), L = U.op('C');
  return U.map((x, i, j) => (i >= split ? L.at(i, j) : j < split ? x : 0));
}

function judgeBandPencil(trial: Trial): void {
  const { entry, actual } = trial, A = matrixIn(entry, 'a'), C = matrixIn(actual, 'a');
  const inverse = inverseOf(splitFactorIn(entry, 'bb', entry.number('kb')));
  const standard = inverse.op('C').times(A).times(inverse);
  judgeSameValues(trial, 'ab', eigenvaluesOf, C, standard.mirror('L', 'C'));
  if (entry.flag('vect') === 'V') trial.reproduces('x', actual.matrix('x').op('C').times(A).times(actual.matrix('x')), C);
}

function judgeBidiagonalSvd(trial: Trial): void {
  const { entry, actual } = trial, n = entry.number('n');
  const B = condensed(entry, n, n, entry.flag('uplo')), accumulates = entry.has('nru');
  const count = countIn(trial, 'ns', n);
  const S = Dense.diagonal(judgeValues(trial, entry.has('s') ? 's' : 'd', count, n * B.norm()));
  if (entry.flag('jobz', 'N') === 'V') {
    const [U, V] = [0, n].map((top) => actual.matrix('z').block(n, count, top));
    for (const Q of [U, V]) judgeOrthonormal(trial, 'z', Q);
    trial.ratio('z', 'B·V − U·Σ', B.times(V).minus(U.times(S)).norm(), n * B.norm());
  }
  const [Q, P] = [['u', 'nru', 'N'], ['vt', 'ncvt', 'C']].map(([name, size, op]) =>
    ((accumulates ? entry.number(size) > 0
      : entry.flag('compq', 'N') === 'I') ? transformationIn(trial, name, accumulates, op) : undefined));
  if (Q || P) judgeEquivalence(trial, Q ? 'u' : 'vt', B, Q, S, P);
  if (Q && accumulates && entry.number('ncc') > 0) trial.reproduces('c', Q.times(actual.matrix('c')), entry.matrix('c'));
}

function judgeBandBidiagonal(trial: Trial): void {
  const { entry, actual } = trial, m = entry.number('m');
  const A = fromBand(entry.matrix('ab'), m, entry.number('kl'), entry.number('ku'));
  const Q = 'QB'.includes(entry.flag('vect')) ? transformationIn(trial, 'q', false) : undefined;
  const P = 'PB'.includes(entry.flag('vect')) ? transformationIn(trial, 'pt', false, 'C') : undefined;
  judgeEquivalence(trial, 'd', A, Q, condensed(actual, m, A.columns, 'U'), P);
  if (entry.number('ncc') > 0) {
    judgeEquivalence(trial, 'c', entry.matrix('c'), Q, actual.matrix('c'), Dense.identity(entry.number('ncc')));
  }
}

/** For k + l = n ≤ m. `ggsvp3` leaves the two triangles, and the others leave R, which alpha and beta scale. */
function judgeGeneralizedSvd(trial: Trial): void {
  const { entry, actual } = trial, [A, B] = ['a', 'b'].map((name) => entry.matrix(name)), n = A.columns;
  const k = countIn(trial, 'k', trial.expected.number('k')), R = actual.matrix('a').triangle('U');
  const [U, V, Q] = [...'uvq'].map((name) => (entry.flag(`job${name}`) === 'N' ? undefined
    : transformationIn(trial, name, entry.has('ncycle') && entry.flag(`job${name}`) !== 'I')));
  if (!actual.has('alpha')) {
    judgeEquivalence(trial, 'a', A, U, R, Q);
    return judgeEquivalence(trial, 'b', B, V, actual.matrix('b').band(-k, n), Q);
  }
  const [alpha, beta] = [actual.list('alpha'), actual.list('beta')];
  trial.ratio('alpha', 'alpha² + beta² − 1',
    largest(alpha.map((x, j) => Math.abs(Math.hypot(x, beta[j]) - 1) + Number(x < 0 || beta[j] < 0))), 1);
  judgeEquivalence(trial, 'a', A, U, R.scale(alpha), Q);
  judgeEquivalence(trial, 'b', B, V, Dense.build(B.rows, n, (i, j) => (j === i + k ? beta[j] : 0)).times(R.block(n)), Q);
}

export function reductionLaws(): Law[] {
  return [
    [/^geh(rd|d2)$/, (trial) => {
      const { entry } = trial, F = trial.actual.matrix('a'), taus = trial.actual.matrix('tau').cells;
      const [ilo, ihi] = [entry.number('ilo'), entry.number('ihi')];
      const Q = unitaryIn(trial, hessenberg(F.rows, ilo, ihi), F, 'tau',
        taus.map((x, j) => (j + 1 >= ilo && j + 1 < ihi ? x : { re: 0, im: 0 })));
      judgeEquivalence(trial, 'a', entry.matrix('a'), Q, F.band(1, F.rows), Q);
    }],
    [/^[sh][yepb]t(rd|d2)(_.*)?$/, judgeTridiagonalForm],
    [/^geb(rd|d2)$/, (trial) => {
      const F = trial.actual.matrix('a'), { rows: m, columns: n } = F;
      const [Q, adjoint] = [...'QP'].map((vect) => unitaryIn(trial, bidiagonal(vect, m, n), F, `tau${vect.toLowerCase()}`));
      judgeEquivalence(trial, 'd', trial.entry.matrix('a'), Q,
        condensed(trial.actual, m, n, m >= n ? 'U' : 'L'), adjoint.op('C'));
    }],
    [/^gbbrd$/, judgeBandBidiagonal],
    [/^bds(qr|dc|vdx)$/, judgeBidiagonalSvd],
    [
      /^(ste(qr|rf|dc|mr|gr|bz|in)|pteqr|.*[eg]v[dxr]?_2stage)$/,
      (trial) => judgeEigenpairs(trial, trial.entry.has('itype')),
    ],
    [/^[sh]bgst$/, judgeBandPencil],
    [/^pbstf$/, (trial) => {
      const S = splitFactorIn(trial.actual, 'ab', trial.entry.number('kd'));
      trial.reproduces('ab', S.op('C').times(S), matrixIn(trial.entry, 'a'));
    }],
    [/^(ggsv[dp]3|tgsja)$/, judgeGeneralizedSvd],
  ];
}
