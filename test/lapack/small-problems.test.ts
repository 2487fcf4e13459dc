import { dgels, dgelsy, dsycon, ref, setBackend } from 'lapack-ts';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { PRECISIONS } from '../support/precisions.js';

afterEach(() => vi.unstubAllGlobals());

describe.each(Object.values(PRECISIONS))('small problems in precision $prefix', (p) => {
  const n = 6, A = p.store(p.random(n, n, 1)), a = A.slice(), b = p.store(p.random(n, 1, 2)), tau = p.elements(n), ipiv = p.integers(n);
  const lwork = 4 * n + 1, work = p.elements(lwork), rwork = p.isComplex ? [p.reals(2 * n)] : [], or = p.isComplex ? 'un' : 'or';
  const expert = [p.elements(n), n, ref(0), p.reals(1), p.reals(1)], gesvxWork = p.estimatorWork(n, 2 * n);

  test.each([
    ['gesv', n, 1, a, n, ipiv, b, n],
    ['gesvx', 'N', 'N', n, 1, a, n, A.slice(), n, ipiv, ref('N'), p.reals(n), p.reals(n), b, n, ...expert, ...gesvxWork],
    ['trcon', '1', 'U', 'N', n, a, n, ref(0), ...p.estimatorWork(n, n)],
    ['latrs', 'U', 'N', 'N', 'N', n, a, n, b, ref(0), p.reals(n)],
    ['trtri', 'U', 'N', n, a, n],
    ['spsv', 'U', n, 1, a, ipiv, b, n],
    ['gerqf', n, n, a, n, tau, work, lwork],
    ['geqrt', n, n, 2, a, n, A.slice(), n, work],
    ['sysv', 'U', n, 1, a, n, ipiv, b, n, work, lwork],
    ['sytri', 'U', n, a, n, Int32Array.of(1, 2, 3, 4, 5, 6), work],
    ['gels', 'N', n, n - 1, 1, a, n, b, n, work, lwork],
    ['gels', 'N', n - 1, n, 1, a, n, b, n, work, lwork],
    ['gelsy', n, n, 1, a, n, b, n, ipiv, 1e-5, ref(0), work, lwork, ...rwork],
    ['geqrf', n, n, a, n, tau, work, lwork],
    ['gelqf', n, n, a, n, tau, work, lwork],
    [`${or}gqr`, n, n, n, a, n, tau, work, lwork],
    [`${or}mlq`, 'L', 'N', n, 1, n, a, n, tau, b, n, work, lwork],
  ])('%s makes no new array after its first call', (name, ...args) => {
    const solve = () => {
      a.set(A);
      return p.lib[name](...args);
    };
    setBackend('auto');
    solve();
    const construct = vi.fn(Reflect.construct), isView = ([, [source]]) => source?.byteLength !== undefined && !ArrayBuffer.isView(source);
    for (const Type of [p.Real, Int32Array]) vi.stubGlobal(Type.name, new Proxy(Type, { construct }));
    const info = solve();
    vi.unstubAllGlobals();
    expect([info, construct.mock.calls.filter((call) => !isView(call)).length]).toEqual([0, 0]);
  });
});

test('a matrix that the call does not read may be empty', () => {
  const none = new Float64Array(0), noPivots = new Int32Array(0), work = new Float64Array(6), result = ref(-1);
  expect(dgels('N', 3, 2, 0, none, 3, none, 3, work, 4)).toBe(0);
  expect([dgelsy(3, 2, 0, none, 3, none, 3, noPivots, 0.1, result, work, 1), result.value]).toEqual([0, 0]);
  result.value = -1;
  expect([dsycon('L', 3, none, 3, noPivots, 0, result, work, new Int32Array(3)), result.value]).toEqual([0, 0]);
});
