import { formatReport, moduleImplementation, parseVectors, runVectors, selectCases } from 'lapack-ts/conformance';
import { describe, expect, test } from 'vitest';
import { casesIn, fileOf, library, runWith } from './support.js';

const failuresOf = (report) => report.results.flatMap(({ routine, title, failures }) =>
  failures.map((failure) => ({ routine, title, ...failure })));

/** The routine of each precision, wrapped: `wrap(routine, args)` makes the call. */
const wrapped = (name, wrap, prefixes = 'sdcz') =>
  Object.fromEntries([...prefixes].map((p) => [p + name, (...args) => wrap(library[p + name], args)]));

/** The routine of each precision, and then `change(args)`, unless an argument was illegal. */
const followedBy = (name, change) => wrapped(name, (routine, args) => routine(...args) >= 0 && change(args));

/** Expects the first failure to be like this, in each of these precisions. */
async function expectCaught(name, replacements, failure, prefixes = 'sdcz') {
  const failures = failuresOf(await runWith([name], replacements));
  for (const p of prefixes) expect(failures.find(({ routine }) => routine === p + name), p + name).toMatchObject(failure);
}

describe('a wrong implementation fails', () => {
  test.each([['getrf', 4], ['gesv', 4], ['gesvx', 8], ['gttrf', 5], ['gtsvx', 11]])('0-based IPIV in %s', async (name, position) => {
    const fromZero = followedBy(name, (args) => args[position].forEach((pivot, k, ipiv) => { ipiv[k] = pivot - 1; }));
    await expectCaught(name, fromZero, { argument: 'ipiv', reason: expect.stringMatching(/^must be from \d to \d$/) });
  });

  const TRANS = [['getrs', 0, 'b'], ['gerfs', 0, 'x'], ['gesvx', 1, 'x'], ['gttrs', 0, 'b'], ['gtsvx', 1, 'x'], ['trtrs', 1, 'b'],
    ['lagtm', 0, 'b']];
  const withTrans = (name, position, flags) =>
    wrapped(name, (routine, args) => routine(...args.with(position, flags[args[position]] ?? args[position])));

  test.each(TRANS)('TRANS ignored in %s', async (name, position, argument) => {
    const failures = failuresOf(await runWith([name], withTrans(name, position, { T: 'N', C: 'N' })));
    const caught = failures.filter((failure) => failure.argument === argument && failure.title.includes('trans=T'));
    expect(new Set(caught.map(({ routine }) => routine)).size).toBe(4);
  });

  test.each(TRANS)('no conjugate in %s', async (name, position, argument) => {
    const transposing = withTrans(name, position, { C: 'T' });
    await expectCaught(name, transposing, { argument, title: expect.stringContaining('trans=C') }, 'cz');
    expect(failuresOf(await runWith([name], transposing)).filter(({ routine }) => /^[sd]/.test(routine))).toEqual([]);
  });

  test('EQUED not set', async () => {
    await expectCaught('gesvx', wrapped('gesvx', (routine, args) => routine(...args.with(9, { ...args[9] }))),
      { argument: 'equed', expected: 'N', actual: '?' });
    await expectCaught('gesvx', followedBy('gesvx', (args) => { args[9].value = 'N'; }),
      { argument: 'equed', index: null, expected: 'R', actual: 'N' });
  });

  test('a wrong INFO', async () => {
    const changed = (name, change) => wrapped(name, (routine, args) => { args.at(-1).value = change(routine(...args), args); });
    await expectCaught('getrf', changed('getrf', (info) => (info > 0 ? info - 1 : info)),
      { title: 'singular', argument: 'info', expected: '2', actual: '1' });
    await expectCaught('gesv', changed('gesv', (info) => Math.max(info, -1)), { title: 'illegal nrhs=-1', expected: '-2', actual: '-1' });
    await expectCaught('gtsvx', changed('gtsvx', (info, [, , n]) => (info > n ? 0 : info)),
      { title: 'singular to working precision', expected: '3', actual: '0' });
    await expectCaught('gesv', wrapped('gesv', (routine, args) => routine(...args.slice(0, -1))),
      { argument: 'info', expected: '0', actual: 'not set', reason: expect.stringContaining('must store INFO') });
  });

  const poke = (array, offset) => { new array.constructor(array.buffer)[array.byteOffset / array.BYTES_PER_ELEMENT + offset] = 0; };

  test('a write past the workspace', async () => {
    await expectCaught('gecon', followedBy('gecon', (args) => poke(args[6], args[6].length)),
      { argument: 'work', index: 12, expected: '-77777', actual: '0' }, 'sd');
    await expectCaught('gecon', followedBy('gecon', (args) => poke(args[7], -1)), { index: -1, reason: 'was written before its start' });
  });

  test('a write to padding, to an input, to the other triangle, or after an illegal argument', async () => {
    await expectCaught('getrf', followedBy('getrf', ([m, , a]) => { a[m] = 0; }),
      { argument: 'a', index: 3, reason: expect.stringContaining('padding') }, 'sd');
    await expectCaught('getrs', followedBy('getrs', (args) => { args[3][0] += 1; }),
      { argument: 'a', index: 0, reason: 'is an input, and must not change' });
    await expectCaught('trtri', followedBy('trtri', (args) => { args[3][1] = 0; }),
      { index: 1, reason: expect.stringContaining('must not reference') }, 'sd');
    await expectCaught('gesv', wrapped('gesv', (routine, args) => routine(...args) < 0 && args[5].fill(0)),
      { argument: 'b', reason: 'must not change' });
  });

  test('no pivoting', async () => {
    await expectCaught('getrf', { dgetrf: dgetrfWith(() => 0) }, { title: 'square' }, 'd');
  });

  test('a pivot that is safe, but not the greatest', async () => {
    const dgetrf = dgetrfWith((sizes) => sizes.indexOf(Math.min(...sizes.filter((size) => size >= Math.max(...sizes) / 4))));
    await expectCaught('getrf', { dgetrf }, { argument: 'ipiv', reason: expect.stringContaining('no partial pivoting') }, 'd');
  });

  test('no refinement, or bounds that are made up', async () => {
    await expectCaught('gerfs', wrapped('gerfs', (routine, args) => routine(...args.with(10, args[10].slice()))), { argument: 'x' });
    await expectCaught('gesvx', followedBy('gesvx', (args) => args[17].fill(0)), { argument: 'ferr' });
    await expectCaught('gesvx', followedBy('gesvx', (args) => args[17].fill(1)), { argument: 'ferr' });
    await expectCaught('trrfs', followedBy('trrfs', (args) => args[12].fill(0)), { argument: 'berr', index: 1 });
  });

  test('a workspace query whose answer is too small', async () => {
    await expectCaught('getri', followedBy('getri', (args) => args[5] === -1 && args[4].fill(1)), { title: 'workspace query', argument: 'work' });
  });

  test.each([
    'gesvx', 'gesv', 'getrf', 'getrs', 'getri', 'gecon', 'gerfs', 'geequ', 'laqge', 'lange', 'laswp',
    'gtsvx', 'gtsv', 'gttrf', 'gttrs', 'gtcon', 'gtrfs', 'langt', 'lagtm', 'trtrs', 'trtri', 'trcon', 'trrfs', 'latrs', 'latrs3', 'lantr',
  ])('any one spoilt element of a result of %s', async (name) => {
    const ours = moduleImplementation(library), missed = [];
    const [vector] = selectCases(casesIn(`${name}.csv`), { precisions: ['z'] }).filter(({ title }) =>
      name !== 'gesvx' || title === 'fact=E trans=T equed=B');
    for (const [position, { name: argument, direction, type, shape, exit }] of vector.arguments.entries()) {
      for (const [k, cell] of Array.isArray(exit) ? exit.entries() : []) {
        if (typeof cell === 'string') continue;
        const offset = (k % shape.rows) + Math.floor(k / shape.rows) * shape.ld + (shape.kind === 'scalar' || direction === 'return' ? 0 : 4);
        for (const spoil of type === 'int' ? [(x) => x + 1] : [(x) => 100 * x + Math.sign(x || 1), () => NaN]) {
          const { counts } = await runVectors([vector], (call) => {
            const reply = ours(call), { data } = reply.arguments[position], index = type === 'complex128' ? 2 * offset : offset;
            data[index] = spoil(data[index]);
            return reply;
          });
          if (counts.failed !== 1) missed.push(`${argument}[${k}]`);
        }
      }
    }
    expect([...new Set(missed)]).toEqual(name === 'gtsv' ? ['dl[2]'] : []); // the contract leaves the last element of dl open
  });
});

/** dgetrf that takes as its pivot the entry of each column that `choose` picks from their sizes. */
function dgetrfWith(choose) {
  return (m, n, a, lda, ipiv, info) => {
    if (library.dgetrf(m, n, a.slice(), lda, ipiv, info) < 0) return;
    info.value = 0;
    for (let k = 0; k < Math.min(m, n); k++) {
      const pivot = k + choose(Array.from({ length: m - k }, (_, i) => Math.abs(a[k + i + k * lda])));
      ipiv[k] = pivot + 1;
      for (let j = 0; j < n; j++) [a[k + j * lda], a[pivot + j * lda]] = [a[pivot + j * lda], a[k + j * lda]];
      if (a[k + k * lda] === 0) info.value ||= k + 1;
      for (let i = k + 1; i < m && a[k + k * lda] !== 0; i++) {
        a[i + k * lda] /= a[k + k * lda];
        for (let j = k + 1; j < n; j++) a[i + j * lda] -= a[i + k * lda] * a[k + j * lda];
      }
    }
  };
}

describe('a valid implementation that differs passes', () => {
  test('another choice among equal pivots', async () => {
    const lastGreatest = dgetrfWith((sizes) => sizes.lastIndexOf(Math.max(...sizes)));
    let differing = 0;
    const dgetrf = (m, n, a, lda, ipiv, info) => {
      const usual = ipiv.slice();
      library.dgetrf(m, n, a.slice(), lda, usual);
      lastGreatest(m, n, a, lda, ipiv, info);
      differing += Number(usual.join() !== ipiv.join());
    };
    const dgesvx = (fact, trans, n, nrhs, a, lda, af, ldaf, ipiv, equed, ...rest) => {
      if (fact !== 'N' || n < 1) return library.dgesvx(fact, trans, n, nrhs, a, lda, af, ldaf, ipiv, equed, ...rest);
      library.dlacpy('A', n, n, a, lda, af, ldaf);
      dgetrf(n, n, af, ldaf, ipiv, rest.at(-1));
      equed.value = 'N';
      return library.dgesvx(rest.at(-1).value > 0 ? 'N' : 'F', trans, n, nrhs, a, lda, af, ldaf, ipiv, equed, ...rest);
    };
    expect(failuresOf(await runWith(['getrf', 'gesvx'], { dgetrf, dgesvx }))).toEqual([]);
    expect(differing).toBeGreaterThan(0);
  });

  test('other rounding, and other estimates', async () => {
    const jiggle = (array) => array.forEach((x, k) => {
      if (x !== -77777) array[k] = x * (1 + (k % 2 ? 1 : -1) * (array instanceof Float32Array ? 2 ** -23 : 2 ** -52));
    });
    const different = followedBy('gesvx', (args) => {
      [args[14], args[17], args[18]].forEach(jiggle);
      if (args[0] !== 'F') jiggle(args[6]);
      args[16].value *= 2;
      args[17].forEach((ferr, k) => { if (ferr > 0) args[17][k] = ferr * 3; });
    });
    expect(formatReport(await runWith(['gesvx'], different))).toMatch(/^(\d+) cases: \1 passed\n$/);
  });
});

describe('the run goes on', () => {
  test('past a routine that is missing, throws, is asynchronous or stores nonsense', async () => {
    const report = await runWith(['gesv', 'gtsv'], {
      sgesv: undefined,
      dgesv: () => { throw new Error('boom'); },
      cgesv: async () => { throw new Error('later'); },
      zgesv: (...args) => { args.at(-1).value = undefined; },
    });
    expect(Object.fromEntries(report.results.map(({ routine, status, message }) => [routine, message ?? status]))).toEqual({
      sgesv: 'there is no export named sgesv',
      dgesv: 'it threw Error: boom',
      cgesv: 'it threw TypeError: cgesv returned a Promise, but must be synchronous',
      zgesv: 'it threw TypeError: info must be of type int, but got undefined',
      sgtsv: 'passed', dgtsv: 'passed', cgtsv: 'passed', zgtsv: 'passed',
    });
    expect(report.counts).toMatchObject({ missing: 10, error: 30, failed: 0 });
  });

  test('past a case that cannot be judged', async () => {
    const cases = parseVectors(fileOf('case,dgesv,d', 'out,x,float64,,,1', 'case,dnothing,d', 'in,n,int,,1'));
    const { results } = await runVectors(cases, moduleImplementation({ dgesv() {}, dnothing() {} }));
    expect(results.map(({ message }) => message)).toEqual(['the case cannot be judged: it has no argument named a',
      'the case cannot be judged: it has no output']);
  });
});

test('a routine without a rule is compared with its expected values', async () => {
  const zaxpy = (y) => ['case,zaxpy,z', 'in,n,int,,2', 'in,alpha,complex128,,0+1i', 'in,x,complex128,2,1 0+2i', 'in,incx,int,,1',
    `inout,y,complex128,2,1 1,${y}`, 'in,incy,int,,1'];
  const { results } = await runVectors(parseVectors(fileOf(...zaxpy('1+1i -1.0000000000000002'), ...zaxpy('1+1i -1.00000001'))),
    moduleImplementation(library));
  expect(results).toMatchObject([{ status: 'passed' },
    { status: 'failed', failures: [{ argument: 'y', index: 1, expected: '-1.00000001', actual: '-1' }] }]);
});

test('filters choose routines and precisions', () => {
  const cases = ['gesv', 'gesvx', 'gtsv'].flatMap((name) => casesIn(`${name}.csv`));
  const chosen = (filter) => [...new Set(selectCases(cases, filter).map(({ routine }) => routine))].join(' ');
  expect(chosen({ routines: ['gesv'] })).toBe('sgesv dgesv cgesv zgesv');
  expect(chosen({ routines: ['DGESV', 'zgt*'] })).toBe('dgesv zgtsv');
  expect(chosen({ routines: ['ge*'], precisions: ['c'] })).toBe('cgesv cgesvx');
  expect(chosen({ routines: ['ge.v', '('] })).toBe('');
});

test('reports name case, argument, index, expected and actual', async () => {
  const cases = parseVectors(fileOf('case,dcopy,d,,a <b> & c', 'out,y,float64,2,,1 2', 'case,dlost,d,,gone', 'out,y,int,,,1'), 'mine.csv');
  const report = await runVectors(cases, moduleImplementation({ dcopy: (y) => y.set([1, 3]) }));
  expect(formatReport(report))
    .toMatch(/^FAILED dcopy: a <b> & c \(mine.csv:3\)\n {2}y\[1\]: expected 2, actual 3 \(.*\)\nMISSING dlost\n2 cases: 0 passed, 1 failed, 1 missing\n$/);
  expect(JSON.parse(formatReport(report, 'json'))).toEqual(report);
  const junit = formatReport(report, 'junit');
  expect(junit).toContain('tests="2" failures="1" errors="0" skipped="1"');
  expect(junit).toContain('<testcase classname="dcopy" name="a &#60;b&#62; &#38; c" file="mine.csv" line="3">');
  expect(junit).toContain('<failure message="y[1]: expected 2, actual 3');
  expect(() => formatReport(report, 'html')).toThrow("must be 'text', 'json' or 'junit'");
});
