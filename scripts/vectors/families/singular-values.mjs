import { blank, build, mapMatrix } from '../support/arguments.mjs';
import { casesOf } from '../support/drivers.mjs';
import { illegalCases } from '../support/lapack.mjs';
import { describe, times } from '../support/precision.mjs';

const TALL = [4, 3], WIDE = [2, 3];
const JEJSV = { jobr: 'R', jobt: 'N', jobp: 'N' };
const JOBS = {
  gesvd: [[TALL, { jobu: 'A', jobvt: 'A' }], [WIDE, { jobu: 'S', jobvt: 'O' }], [TALL, { jobu: 'O', jobvt: 'N' }]],
  gesdd: [[TALL, { jobz: 'S' }], [WIDE, { jobz: 'A' }], [TALL, { jobz: 'O' }], [WIDE, { jobz: 'N' }]],
  gesvdx: [[TALL, { jobu: 'V', jobvt: 'V', range: 'I' }], [WIDE, { jobu: 'V', jobvt: 'V', range: 'A' }], [TALL, { jobu: 'N', jobvt: 'N', range: 'V' }]],
  gesvdq: [[TALL, { joba: 'H', jobp: 'P', jobr: 'N', jobu: 'A', jobv: 'V' }], [TALL, { joba: 'M', jobp: 'N', jobr: 'T', jobu: 'N', jobv: 'V' }]],
  gesvj: [[TALL, { joba: 'G', jobu: 'U', jobv: 'V' }], [TALL, { joba: 'G', jobu: 'N', jobv: 'N' }]],
  gejsv: [[TALL, { joba: 'F', jobu: 'F', jobv: 'V', ...JEJSV }], [TALL, { joba: 'C', jobu: 'U', jobv: 'N', ...JEJSV }]],
};

function* decompositions(stem, p, call) {
  const inputs = ([[m, n], flags]) => ({
    m, n, a: p.matrix(m, n), s: blank(Math.min(m, n)), sva: blank(n), u: blank(m, m), vt: blank(n, n), v: blank(n, n),
    il: 2, iu: 3, vl: 7.5, vu: 99, ...flags,
  });
  for (const job of JOBS[stem]) yield call(p, `${job[0].join('x')} ${describe(job[1])}`, inputs(job));
  yield* p.share(illegalCases(call, p, inputs(JOBS[stem][0]), { [Object.keys(JOBS[stem][0][1])[0]]: 'X', m: -1, n: -1, lda: 1 }));
}

function* leastSquares(stem, p, call) {
  const anyRank = /s[ds]$/.test(stem);
  const inputs = ([m, n], isDeficient) => {
    const A = p.matrix(m, n), B = p.matrix(m, 2);
    return {
      trans: 'N', m, n, nrhs: 2, rcond: 1e-4, s: blank(Math.min(m, n)), b: build(Math.max(m, n), 2, (i, j) => B[i]?.[j] ?? '?'),
      a: isDeficient ? mapMatrix(A, (x, i, j) => (j === n - 1 ? times(A[i][0], 2) : x)) : A,
    };
  };
  yield call(p, 'over-determined', inputs(TALL));
  yield call(p, 'under-determined', inputs(WIDE));
  if (anyRank) yield call(p, 'rank-deficient', inputs(TALL, true));
  yield* p.share(illegalCases(call, p, inputs(TALL), { m: -1, n: -1, nrhs: -1, ldb: 1 }));
}

export default Object.fromEntries([
  ...Object.keys(JOBS).map((stem) => casesOf(stem, (p, call) => decompositions(stem, p, call))),
  ...['gelsd', 'gelss', 'gelst', 'getsls'].map((stem) => casesOf(stem, (p, call) => leastSquares(stem, p, call))),
]);
