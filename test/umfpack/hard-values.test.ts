// Values that the analysis did not see coming.
import { ref, setBackend } from 'lapack-ts';
import * as umfpack from 'lapack-ts/umfpack';
import { describe, expect, test } from 'vitest';
import { randomNumbers } from '../support/precisions.js';
import { call, controlOf, expectSolves, factor, fromRows, grid, packed, randomMatrix, rightHandSide, solve } from './support.js';

const SINGULAR = umfpack.UMFPACK_WARNING_singular_matrix;

describe.each([1, 2])('%i cells a value', (width) => {
  test('an entry that is not finite makes the matrix singular, wherever it is, and also once saved', () => {
    for (const rows of [[[2, 1], [1, 3]], [[2, 1], [null, 3]], [[2, null, null], [1, 3, 1], [1, 1, 4]]]) {
      const A = fromRows(rows, width);
      for (const [bad, SCALE] of [Infinity, -Infinity, NaN].flatMap((x) => [[x, 0], [x, 1], [x, 2]])) {
        A.Ax.forEach((_, cell) => {
          const factored = factor({ ...A, Ax: A.Ax.with(cell, bad) }, { SCALE }), bytes = ref(null), Loaded = ref(null);
          call(width, 'save_numeric', factored.Numeric, bytes);
          call(width, 'load_numeric', Loaded, bytes.value);
          const statuses = [factored.Numeric, Loaded.value].map((Numeric) => solve({ ...factored, Numeric }, rightHandSide(A)).status);
          expect([factored.status, factored.info.RCOND, ...statuses]).toEqual([SINGULAR, 0, SINGULAR, SINGULAR]);
        });
      }
    }
  });

  test('the estimates bound the counts, whichever entries turn out to be zero', () => {
    for (let seed = 1; seed <= 400; seed++) {
      const next = randomNumbers(seed), m = 4 + seed % 23, n = seed % 5 ? m : 3 + seed % 17;
      const A = randomMatrix({ m, n, perColumn: 0.6 + (seed % 4) / 2, diagonal: seed % 7 ? 1 : 0.7, mirrored: seed % 2, seed, width });
      const Control = controlOf({ STRATEGY: [0, 1, 3][seed % 3], FIXQ: [0, 0, 1, -1][(seed >> 2) % 4] }), Info = new Float64Array(90);
      const Symbolic = ref(null), Ax = A.Ax.slice(), info = (name) => Info[umfpack[`UMFPACK_${name}`]];
      for (let p = 0; p < A.Ap[n]; p++) if (next() > 0.5) Ax.fill(0, width * p, width * (p + 1));
      call(width, 'symbolic', m, n, A.Ap, A.Ai, packed(seed % 2 ? null : A.Ax), Symbolic, Control, Info);
      call(width, 'numeric', A.Ap, A.Ai, packed(Ax), Symbolic.value, ref(null), Control, Info);
      expect(['LNZ', 'UNZ', 'FLOPS'].filter((name) => !(info(name) <= info(`${name}_ESTIMATE`))), `seed ${seed}`).toEqual([]);
    }
  });

  test('a singleton that is NaN stays the pivot', () => {
    const { info } = factor(fromRows([[NaN, null, null, null], [1, 2, 1, 1], [1, 1, 3, 1], [1, 1, 1, 4]], width));
    expect([info.LNZ, info.UNZ]).toEqual([10, 7]);
  });

  test('under FIXQ, the front of an empty column is within the estimate', () => {
    for (let seed = 1; seed <= 60; seed++) {
      const A = randomMatrix({ m: 6 + seed, perColumn: 1.5, diagonal: 0.5, seed, width });
      const { info } = factor(A, { FIXQ: 1, BLOCK_SIZE: 1 }, Int32Array.from({ length: A.n }, (_, j) => j));
      expect(['SIZE', 'NROWS', 'NCOLS'].filter((name) => info[`MAX_FRONT_${name}`] > info[`MAX_FRONT_${name}_ESTIMATE`])).toEqual([]);
    }
  });

  test('solve after solve gives the same bits, on either back end, and the factors can still be saved', () => {
    for (const A of [grid(15, 2, width), randomMatrix({ m: 90, perColumn: 1, width })]) {
      const factored = factor(A, { IRSTEP: 0 }), [before, after] = [ref(null), ref(null)];
      const solveBoth = () => [umfpack.UMFPACK_A, umfpack.UMFPACK_At].map((sys) => solve(factored, rightHandSide(A), sys).x);
      call(width, 'save_numeric', factored.Numeric, before);
      const first = solveBoth();
      for (const backend of ['auto', 'auto', 'js', 'auto']) {
        setBackend(backend);
        expect(solveBoth()).toEqual(first);
      }
      expectSolves({ ...factored, Control: controlOf() });
      call(width, 'save_numeric', factored.Numeric, after);
      expect(after.value).toEqual(before.value);
    }
  });
});
