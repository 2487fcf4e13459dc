import type { Complex } from '../../core/complex.js';
import { abs1, complex, conjugate, Dense, largest, minus, modulus, range, times } from '../dense.js';
import type { Invocation } from '../invocation.js';
import { lapackRule } from '../lapack/info.js';
import { judgeOrthonormal } from '../lapack/spectra.js';
import type { Family } from '../rule.js';
import type { Trial } from '../trial.js';
import type { Values } from '../values.js';

/** Each eigenvalue is alpha / beta; for a standard problem, beta is 1. */
interface Spectrum {
  /** The argument that holds alpha, or its real part. */
  name: string;
  alpha: Complex[];
  beta: Complex[];
  /** Whether the routine is real, and keeps the vectors of a conjugate pair in two columns. */
  hasPairs: boolean;
}

export function spectrumIn(values: Values): Spectrum {
  const stem = values.has('beta') ? 'alpha' : 'w', hasPairs = !values.has(stem), name = hasPairs ? `${stem}r` : stem;
  const parts = hasPairs ? values.list(`${stem}i`) : undefined;
  const alpha = values.matrix(name).cells.map((x, k) => ({ re: x.re, im: parts?.[k] ?? x.im }));
  return {
    name, alpha, beta: values.has('beta') ? [...values.matrix('beta').cells] : alpha.map(() => complex(1)), hasPairs,
  };
}

/** The eigenvalues are the reference's, in any order. Vectors hold well conditioned ones, so √eps is a loose bound. */
export function judgeSpectrum(trial: Trial): Spectrum {
  const found = spectrumIn(trial.actual), expected = spectrumIn(trial.expected), free = range(found.alpha.length);
  const length = ({ alpha, beta }: Spectrum, k: number): number => Math.hypot(modulus(alpha[k]), modulus(beta[k]));
  for (const k of range(free.length)) {
    const chords = free.map((j) =>
      modulus(minus(times(found.alpha[j], expected.beta[k]), times(expected.alpha[k], found.beta[j])))
      / length(found, j) / length(expected, k));
    const nearest = Math.min(...chords);
    if (!(nearest < Math.sqrt(trial.eps))) trial.dismiss(found.name, `lacks the reference's eigenvalue ${k + 1}`, k);
    free.splice(chords.indexOf(nearest), 1);
  }
  const astray = found.alpha.findIndex((x, k) => found.hasPairs && x.im < 0 && !(found.alpha[k - 1]?.im > 0));
  if (astray >= 0) trial.dismiss(found.name, 'must have the positive imaginary part of a pair first', astray);
  return found;
}

function vectorsIn(trial: Trial, name: string, { alpha, hasPairs }: Spectrum): Dense {
  const V = trial.actual.matrix(name);
  return V.map((x, i, j) => (!hasPairs || alpha[j].im === 0 ? x
    : alpha[j].im > 0 ? { re: x.re, im: V.at(i, j + 1).re } : { re: V.at(i, j - 1).re, im: -x.re }));
}

/**
 * The columns of `vl` or `vr` are eigenvectors. Either their `'largest'` |re| + |im| is 1; or their `'length'`, with a
 * largest element that is real.
 */
export function judgeVectors(
  trial: Trial, name: string, A: Dense, B: Dense, spectrum: Spectrum, unit: 'largest' | 'length',
): void {
  const op = name === 'vl' ? 'C' : 'N', { alpha, beta } = spectrum;
  const V = vectorsIn(trial, name, spectrum), [normA, normB] = [A.norm(), B.norm()];
  const R = A.op(op).times(V).times(Dense.diagonal(beta).op(op))
    .minus(B.op(op).times(V).times(Dense.diagonal(alpha).op(op)));
  for (const j of range(alpha.length)) {
    const v = V.column(j), size = A.rows * (modulus(beta[j]) * normA + modulus(alpha[j]) * normB) * v.norm();
    trial.ratio(name, `the residual of vector ${j + 1}`, R.column(j).norm(), size);
    trial.ratio(name, `the size of vector ${j + 1}`,
      Math.abs((unit === 'largest' ? largest(v.cells.map(abs1)) : v.norm('F')) - 1), 1);
    const largestReal = largest(v.cells.filter((x) => x.im === 0).map(modulus));
    if (unit === 'length') {
      trial.ratio(name, `the largest element of vector ${j + 1}, which is real`, v.norm('M') - largestReal, 1);
    }
  }
}

function judgeEigenvectors(trial: Trial): void {
  const { entry } = trial, A = entry.matrix('a'), isPencil = entry.has('b'), spectrum = judgeSpectrum(trial);
  for (const name of ['vl', 'vr'].filter((side) => entry.flag(`job${side}`) === 'V')) {
    judgeVectors(trial, name, A, isPencil ? entry.matrix('b')
      : Dense.identity(A.rows), spectrum, isPencil ? 'largest' : 'length');
  }
  trial.ignore('a', 'b', 'vl', 'vr');
  judgeConditions(trial, spectrum);
}

/** The conditions belong to their eigenvalues, whose order is free. Those of vectors are estimates, and differ more. */
function judgeConditions(trial: Trial, { alpha }: Spectrum): void {
  const sense = trial.entry.flag('sense', 'N');
  for (const [name, factor] of [['rconde', 2], ['rcondv', 30]] as const) {
    trial.ignore(name);
    if (sense !== 'B' && sense !== name[5].toUpperCase()) continue;
    const [found, expected] = [trial.actual, trial.expected].map((values) => values.list(name).sort((x, y) => x - y));
    if (!alpha.every((_, k) => found[k] < factor * expected[k] && expected[k] < factor * found[k])) {
      trial.fail(name, `must be within a factor of ${factor} of the reference's`);
    }
  }
}

export function judgeSchurForm(trial: Trial): void {
  const { entry, actual } = trial, isPencil = entry.has('b'), { name, alpha, beta, hasPairs } = judgeSpectrum(trial);
  const sides = isPencil ? ['vsl', 'vsr'] : ['vs', 'vs'], wanted = sides.filter((side) => entry.flag(`job${side}`) === 'V');
  for (const side of wanted) judgeOrthonormal(trial, side, actual.matrix(side));
  for (const [matrix, values] of isPencil ? [['a', alpha], ['b', beta]] as const : [['a', alpha]] as const) {
    const T = actual.matrix(matrix), A = entry.matrix(matrix);
    const opensPair = (j: number): boolean => hasPairs && alpha[j].im > 0;
    if (T.map((x, i, j) => (i > j + Number(matrix === 'a' && opensPair(j)) ? x : 0)).norm() !== 0) {
      trial.fail(matrix, 'must be triangular, but for the blocks of conjugate pairs');
    }
    for (const j of range(A.rows).filter((k) => !hasPairs || alpha[k].im === 0 || !isPencil)) {
      const value = hasPairs ? complex(values[j].re) : values[j];
      trial.ratio(name, `the difference from diagonal entry ${j + 1}`, modulus(minus(T.at(j, j), value)), A.norm());
    }
    if (wanted.length === 2) trial.reproduces(matrix, actual.matrix(sides[0]).times(T)
      .times(actual.matrix(sides[1]).op('C')), A);
    else trial.ratio(matrix, 'the Frobenius norm', Math.abs(T.norm('F') - A.norm('F')), A.rows * A.norm());
  }
  const selected = entry.flag('sort', 'N') === 'S' && trial.writes('sdim')
    && isCallbackIn(entry) ? trial.expected.number('sdim') : 0;
  const astray = alpha.findIndex((x, k) => selected > 0 && (times(x, conjugate(beta[k])).re > 0) !== k < selected);
  if (astray >= 0) trial.fail(name, 'must have the selected eigenvalues first', astray);
  trial.ignore(...sides, 'rconde', 'rcondv');
}

const isCallbackIn = (entry: Values): boolean => entry.number(entry.has('select') ? 'select' : 'selctg') === 1;

/** The value 1 in the place of a callback stands for the function that selects a positive real part. */
function invokeWithCallback(call: Invocation): void {
  const name = call.has('select') ? 'select' : 'selctg';
  const selects = (...parts: (number | Complex)[]): boolean =>
    times(complex(parts[0]), conjugate(complex(name === 'select' ? 1 : parts[parts.length - 1]))).re > 0;
  call.callDirectly(call.has(name) && call.number(name) === 1 ? { [name]: selects } : {});
}

export function generalEigenvalues(): Family {
  const vectors = lapackRule(judgeEigenvectors), schur = { ...lapackRule(judgeSchurForm), invoke: invokeWithCallback };
  return {
    geev: vectors, geevx: vectors, ggev: vectors, ggev3: vectors, ggevx: vectors,
    gees: schur, geesx: schur, gges: schur, gges3: schur, ggesx: schur,
  };
}
