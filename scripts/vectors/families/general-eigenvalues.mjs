import { blank, build, mapMatrix } from '../support/arguments.mjs';
import { casesOf } from '../support/drivers.mjs';
import { illegalCases } from '../support/lapack.mjs';
import { describe } from '../support/precision.mjs';

function* cases(stem, p, call) {
  const n = 3, isPencil = stem.startsWith('gg'), isSchur = stem[3] === 's', isExpert = stem.endsWith('x');
  const jobs = !isSchur ? ['jobvl', 'jobvr'] : isPencil ? ['jobvsl', 'jobvsr'] : ['jobvs'];
  const flagsOf = (letters, sense) => ({
    ...Object.fromEntries(jobs.map((job, k) => [job, letters[k]])), ...isSchur && { sort: 'N' },
    ...isExpert && (isSchur ? { sense: 'N' } : { balanc: 'N', sense }),
  });
  const inputs = (flags, a = p.matrix(n, n)) => ({
    n, a, b: mapMatrix(p.matrix(n, n), (x, i, j) => (i === j ? 20 : x)), ...flags,
    ...Object.fromEntries(['w', 'wr', 'wi', 'alpha', 'alphar', 'alphai', 'beta', 'scale', 'lscale', 'rscale', 'rconde', 'rcondv']
      .map((name) => [name, blank(n)])),
    ...Object.fromEntries(['vl', 'vr', 'vs', 'vsl', 'vsr'].map((name) => [name, blank(n, n)])),
  });
  for (const flags of [flagsOf('VV', 'E'), flagsOf('NV', 'N')]) yield call(p, describe(flags), inputs(flags));
  yield call(p, 'cyclic shift', inputs(flagsOf('VV', 'N'), build(n, n, (i, j) => 9 * Number(i === (j + 1) % n))));
  yield* p.share(illegalCases(call, p, inputs(flagsOf('VV', 'N')), { [jobs[0]]: 'X', n: -1, lda: 2, lwork: 1 }));
}

export default Object.fromEntries('geev geevx gees geesx ggev ggev3 ggevx gges gges3 ggesx'.split(' ')
  .map((stem) => casesOf(stem, (p, call) => cases(stem, p, call))));
