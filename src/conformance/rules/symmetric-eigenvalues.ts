import { Dense, largest, range } from '../dense.js';
import { ignoreOutputs, lapackRule } from '../lapack/info.js';
import { fromBand } from '../lapack/scheme.js';
import { countIn, judgeOrthonormal, judgeValues, leading } from '../lapack/spectra.js';
import type { Family } from '../rule.js';
import type { Trial } from '../trial.js';
import type { Values } from '../values.js';
import { fromPacked } from './packed.js';

/** The matrix that the argument `a`, `ap` or `ab` holds, or likewise `b`; or that `d` and `e` hold. */
export function matrixIn(entry: Values, name: 'a' | 'b'): Dense {
  const n = entry.number('n');
  if (entry.has('d') && !entry.has('uplo')) {
    const d = entry.list('d'), e = entry.list('e');
    return Dense.build(n, n, (i, j) => (i === j ? d[i] : Math.abs(i - j) === 1 ? e[Math.min(i, j)] : 0));
  }
  const uplo = entry.flag('uplo');
  if (entry.has(name)) return entry.matrix(name).mirror(uplo, 'C');
  if (entry.has(`${name}p`)) return fromPacked(entry, `${name}p`).mirror(uplo, 'C');
  const k = entry.number(entry.has('kd') ? 'kd' : `k${name}`);
  return fromBand(entry.matrix(`${name}b`), n, uplo === 'U' ? 0 : k, uplo === 'U' ? k : 0).mirror(uplo, 'C');
}

export function judgeEigenpairs(trial: Trial, isPencil: boolean): void {
  const { entry, expected, actual } = trial;
  const job = entry.has('compz') ? entry.flag('compz') : entry.flag('jobz', entry.has('z') ? 'I' : 'N');
  const Q = entry.has('compz') && job === 'V' ? entry.matrix('z') : undefined, given = matrixIn(entry, 'a');
  const A = Q?.times(given).times(Q.op('C')) ?? given, n = A.rows;
  const m = countIn(trial, 'm', entry.has('m') ? entry.number('m') : n);
  const B = isPencil ? matrixIn(entry, 'b') : Dense.identity(n), type = entry.has('itype') ? entry.number('itype') : 1;
  const values = entry.has('w') ? 'w' : 'd', vectors = entry.has('z') ? 'z' : 'a';
  const radius = isPencil ? largest(expected.list(values).slice(0, m).map(Math.abs)) : A.norm();
  const w = judgeValues(trial, values, m, n * radius);
  if (job !== 'N') {
    const Z = leading(actual.matrix(vectors), m), ZW = Z.scale(undefined, w);
    const [left, right] = type === 1 ? [A, B.times(ZW)] : [type === 2 ? A.times(B) : B.times(A), ZW];
    trial.ratio(vectors, 'the residual', left.times(Z).minus(right)
      .norm(), n * largest([left.norm() * Z.norm(), right.norm()]));
    if (type !== 3) judgeOrthonormal(trial, vectors, Z, B);
    else if (m === n) trial.reproduces(vectors, Z.times(Z.op('C')), B);
    const failed = entry.has('ifail') ? range(m).find((k) => actual.list('ifail')[k] !== 0) : undefined;
    if (failed !== undefined) trial.fail('ifail', 'must be 0', failed);
  }
  trial.ignore('a', 'ap', 'ab', 'd', 'e', 'q', 'z', 'ifail', 'isuppz');
}

export function symmetricEigenvalues(): Family {
  const methods = ['', 'd', 'x'], storages = ['sy', 'he', 'sp', 'hp', 'sb', 'hb'];
  const names = [
    ...[...storages, 'st'].flatMap((storage) => methods.map((method) => `${storage}ev${method}`)),
    'syevr', 'heevr', 'stevr',
    ...storages.flatMap((storage) => methods.map((method) => `${storage}gv${method}`)),
  ];
  return Object.fromEntries(names.map((name) => [name, lapackRule((trial, info) => {
    if (info > 0) ignoreOutputs(trial);
    else judgeEigenpairs(trial, name.includes('gv'));
  })]));
}
