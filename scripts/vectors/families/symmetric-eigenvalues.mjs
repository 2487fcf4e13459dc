import { blank, build, mapMatrix } from '../support/arguments.mjs';
import { toHalfBand, toPacked } from '../support/band.mjs';
import { casesOf } from '../support/drivers.mjs';
import { illegalCases } from '../support/lapack.mjs';
import { describe } from '../support/precision.mjs';

/** A Hermitian matrix with k diagonals beside the main one, to which `shift` is added. */
function hermitian(p, n, k, shift = 0) {
  const R = p.matrix(n, n);
  return build(n, n, (i, j) => (i === j ? R[i][i].re + shift : Math.abs(i - j) > k ? 0 : i > j ? R[i][j] : { re: R[j][i].re, im: -R[j][i].im }));
}

function inputs(p, stem, flags, shift = 60) {
  const { uplo, jobz } = flags, n = 3, k = /^.[bt]/.test(stem) ? 1 : 2, A = hermitian(p, n, k), B = hermitian(p, n, k, shift);
  const holdsVectors = jobz === 'V' && /^(sy|he).vd?$/.test(stem);
  const triangle = (M, other) => mapMatrix(M, (x, i, j) => ((uplo === 'U' ? i <= j : i >= j) ? x : other));
  return {
    n, kd: k, ka: k, kb: k, il: 2, iu: 3, vl: -0.5, vu: 99, ...flags,
    a: triangle(A, holdsVectors ? '?' : '*'), b: triangle(B, '*'), ap: toPacked(A, uplo), bp: toPacked(B, uplo),
    ab: toHalfBand(A, uplo, k), bb: toHalfBand(B, uplo, k), d: A.map((row, i) => row[i]), e: [A[1][0], A[2][1], '?'],
    w: blank(n), z: blank(n, n), q: blank(n, n), ifail: blank(n), isuppz: blank(2 * n),
  };
}

function* cases(stem, p, call) {
  const chooses = /[xr]$/.test(stem), isPencil = stem.includes('gv');
  const flagsOf = (k) => ({
    jobz: 'VVN'[k], ...!stem.startsWith('st') && { uplo: 'LUL'[k] }, ...chooses && { range: 'AIV'[k] },
    ...isPencil && stem[1] !== 'b' && { itype: k + 1 },
  });
  for (const flags of [0, 1, 2].map(flagsOf)) yield call(p, describe(flags), inputs(p, stem, flags));
  if (isPencil) yield call(p, 'B is not definite', inputs(p, stem, flagsOf(2), -60));
  yield* p.share(illegalCases(call, p, inputs(p, stem, flagsOf(1)), { jobz: 'X', n: -1, ...chooses && { range: 'X', iu: 4 } }));
}

const methods = ['', 'd', 'x'], storages = ['sy', 'he', 'sp', 'hp', 'sb', 'hb'];
const stems = [
  ...[...storages, 'st'].flatMap((storage) => methods.map((method) => `${storage}ev${method}`)), 'syevr', 'heevr', 'stevr',
  ...storages.flatMap((storage) => methods.map((method) => `${storage}gv${method}`)),
];

export default Object.fromEntries(stems.map((stem) => casesOf(stem, (p, call) => cases(stem, p, call))));
