// Rotations, problems of order 2, and factorizations with complete pivoting.
import type { Complex } from '../../core/complex.js';
import { complex, conjugate, Dense, modulus, over, plus, range, scaled, times } from '../dense.js';
import { solve } from '../errors.js';
import { exchangedOrder } from '../lapack/scheme.js';
import { judgeOrthonormal } from '../lapack/spectra.js';
import { spectrumIn } from '../rules/general-eigenvalues.js';
import { diagonalValues, singularValuesOf } from '../spectrum.js';
import type { Trial } from '../trial.js';
import type { Values } from '../values.js';
import type { Law } from './index.js';

const scalars = (values: Values, names: string): Complex[] =>
  names.split(' ').map((name) => (name === '0' ? complex(0) : values.matrix(name).at(0)));
/** From its entries, row by row. */
const square = (entries: readonly (Complex | number)[]): Dense => Dense.build(2, 2, (i, j) => entries[2 * i + j]);

/** [c s; −conj(s) c], from two outputs. */
function rotationIn(trial: Trial, names: string): Dense {
  const [c, s] = scalars(trial.actual, names), G = square([c, s, scaled(conjugate(s), -1), c]);
  judgeOrthonormal(trial, names.split(' ')[0], G);
  return G;
}

function judgeRotation(trial: Trial, inputs: string, r: string): void {
  trial.reproduces(r, rotationIn(trial, 'c s').op('C')
    .times(Dense.vector(scalars(trial.actual, `${r} 0`))), Dense.vector(scalars(trial.entry, inputs)));
}

/** H clears the second element, and √D·H is orthogonal with respect to the old weights. */
function judgeModifiedRotation(trial: Trial): void {
  const { entry, actual } = trial, p = trial.vector.precision, [flag, ...h] = actual.list(`${p}param`);
  const H = square(flag === -2 ? [1, 0, 0, 1]
    : flag === 0 ? [1, h[2], h[1], 1] : flag === 1 ? [h[0], 1, -1, h[3]] : [h[0], h[2], h[1], h[3]]);
  const [before, after] = [entry, actual].map((values) => Dense.diagonal(scalars(values, `${p}d1 ${p}d2`)));
  trial.reproduces(`${p}param`, H.times(Dense.vector(scalars(entry, `${p}x1 ${p}y1`))),
    Dense.vector(scalars(actual, `${p}x1 0`)));
  trial.reproduces(`${p}d1`, H.op('T').times(after).times(H), before);
}

function judgeStandardBlock(trial: Trial): void {
  const [A, T] = [trial.entry, trial.actual].map((values) => square(scalars(values, 'a b c d')));
  const G = rotationIn(trial, 'cs sn');
  const [re1, im1, re2, im2] = scalars(trial.actual, 'rt1r rt1i rt2r rt2i').map((x) => x.re);
  trial.reproduces('a', G.op('T').times(T).times(G), A);
  if (T.at(1, 0).re !== 0 && T.at(0, 0).re !== T.at(1, 1).re) trial.fail('a', 'must equal d, unless c is 0');
  trial.reproduces('rt1r', Dense.vector([{ re: re1, im: im1 }, { re: re2, im: im2 }]), Dense.vector(diagonalValues(T)));
}

function judgeCompletePivoting(trial: Trial): void {
  const F = trial.actual.matrix('a'), n = F.rows;
  const [rows, columns] = ['ipiv', 'jpiv'].map((name) => exchangedOrder(n, trial.indices(name, (k) => [k + 1, n])));
  trial.reproduces('a', F.triangle('L', 'U').times(F.triangle('U')), trial.entry.matrix('a').select(rows, columns));
  if (F.map((x, i, j) => modulus(x) / (i > j ? 1 : modulus(F.at(i, i)))).norm('M') > 1.5) {
    trial.fail('a', 'must have the greatest entry as each pivot');
  }
}

function judgePivotedCholesky(trial: Trial): void {
  const { entry, actual } = trial, uplo = entry.flag('uplo');
  const A = entry.matrix('a').mirror(uplo, 'C'), order = trial.permutation('piv', 1);
  const rank = trial.expected.number('rank');
  const L = actual.matrix('a').triangle(uplo).op(uplo === 'U' ? 'C' : 'N').block(A.rows, rank);
  trial.reproduces('a', L.times(L.op('C')), A.select(order, order));
  if (range(rank - 1).some((k) => L.at(k + 1, k + 1).re > 1.001 * L.at(k, k).re)) {
    trial.fail('piv', 'must give a diagonal that falls');
  }
}

/** Two numbers are the eigenvalues of the given pencil if their sum and product are those of B⁻¹·A. */
function judgePencilValues(trial: Trial, name: string, [x, y]: readonly Complex[]): void {
  const M = solve(trial.entry.matrix('b'), trial.entry.matrix('a')), [p, r, q, s] = M.re;
  trial.reproduces(name, Dense.vector([plus(x, y), times(x, y), 1]), Dense.vector([p + s, p * s - q * r, 1]));
  if (x.im < 0) trial.fail(name, 'must start with the positive imaginary part');
}

function judgeSmallPencil(trial: Trial): void {
  const [left, right] = ['csl snl', 'csr snr'].map((names) => rotationIn(trial, names));
  const { name, alpha, beta } = spectrumIn(trial.actual);
  judgePencilValues(trial, name, alpha.map((x, k) => over(x, beta[k])));
  for (const each of ['a', 'b']) {
    const form = trial.actual.matrix(each).band(each === 'a' && alpha[0].im !== 0 ? 1 : 0, 1);
    trial.reproduces(each, left.op('T').times(form).times(right), trial.entry.matrix(each));
  }
}

function judgeIncrementalEstimate(trial: Trial): void {
  const { entry, actual } = trial, corner = entry.matrix('x').op('C').times(entry.matrix('w')).at(0);
  const M = square([entry.number('sest'), corner, ...scalars(entry, '0 gamma')]), v = Dense.vector(scalars(actual, 's c'));
  const value = singularValuesOf(M)[entry.number('job') - 1], size = 4 * M.norm();
  judgeOrthonormal(trial, 's', v);
  trial.ratio('sestpr', 'the singular value', Math.abs(actual.number('sestpr') - value), size);
  trial.ratio('c', 'the norm that the new vector gives', Math.abs(v.op('C').times(M).norm('F') - value), size);
}

export function smallLaws(): Law[] {
  return [
    [/^lartg$/, (trial) => judgeRotation(trial, 'f g', 'r')],
    [/^rotg$/, (trial) => judgeRotation(trial, 'a b', 'a')],
    [/^rotmg$/, judgeModifiedRotation],
    [/^lasv2$/, (trial) => {
      const [left, right] = ['csl snl', 'csr snr'].map((names) => rotationIn(trial, names));
      const values = scalars(trial.actual, 'ssmax ssmin');
      trial.reproduces('ssmax', left.op('T').times(Dense.diagonal(values))
        .times(right), square(scalars(trial.entry, 'f g 0 h')));
      if (modulus(values[0]) < modulus(values[1])) trial.fail('ssmax', 'must be the greater');
    }],
    [/^laev2$/, (trial) => {
      const v = Dense.vector(scalars(trial.actual, 'cs1 sn1'));
      const A = square(scalars(trial.entry, 'a b 0 c')).mirror('U', 'C');
      judgeOrthonormal(trial, 'cs1', v);
      trial.reproduces('cs1', A.times(v), v.by(trial.expected.number('rt1')));
    }],
    [/^lag2$/, (trial) => {
      const [s1, s2, w1, w2, wi] = scalars(trial.actual, 'scale1 scale2 wr1 wr2 wi').map((x) => x.re);
      judgePencilValues(trial, 'wr1', [{ re: w1 / s1, im: wi / s1 }, { re: w2 / s2, im: -wi / s2 }]);
    }],
    [/^lagv2$/, judgeSmallPencil],
    [/^laic1$/, judgeIncrementalEstimate],
    [/^lanv2$/, judgeStandardBlock],
    [/^lassq$/, (trial) => {
      const [before, after] = [trial.entry, trial.actual].map((values) =>
        values.number('scale') ** 2 * values.number('sumsq'));
      const x = trial.entry.strided('x', 'incx'), sum = before + x.norm('F') ** 2;
      trial.ratio('sumsq', 'scale²·sumsq', Math.abs(after - sum), (x.rows + 1) * sum);
    }],
    [/^getc2$/, judgeCompletePivoting],
    [/^pst(rf|f2)$/, judgePivotedCholesky],
  ];
}
