import { Dense, range } from '../../dense.js';
import { solve } from '../../errors.js';
import { type Draft, gridOf } from '../draft.js';
import { unitary } from '../matrices.js';
import { type Recipe, recipe } from '../recipe.js';

/** An m×n matrix with these singular values. */
export const withSingularValues = (d: Draft, m: number, n: number, values: readonly number[]): Dense =>
  unitary(d, m).times(Dense.diagonal(values, m, n)).times(unitary(d, n));

function driver(d: Draft): void {
  const { m, n, nrhs } = d, k = Math.min(m, n);
  const rank = d.number('deficient') ? k >> 1 : k, rows = d.flag('trans') === 'N' ? m : n;
  const s = range(k).map((i) => (i < rank ? 2 - 1.5 * i / k : 0));
  d.skipIf(d.flag('trans') === (d.isComplex ? 'T' : 'C') || (d.has('rank') && m + n > 0 && k * nrhs === 0)
    || (k > 0 && rank === 0));
  d.extraWork = d.is(/gelsd/) ? 2500 + 120 * k + k * k : d.is(/getsls/) ? 200 * (m + n) : 0;
  d.give({ a: withSingularValues(d, m, n, s), b: gridOf(Math.max(m, n), nrhs, (i) => (i < rows ? d.scalar() : '?')) });
  d.give({ rcond: 1e-3, jpvt: range(n).fill(0) }).expect({ rank, s });
}

/** The solution of [A B; Bᴴ 0]·x = b. */
const saddlePoint = (A: Dense, B: Dense, b: Dense): Dense =>
  solve(A.beside(B).above(B.op('C').beside(new Dense(B.columns, B.columns))), b);

export function leastSquaresRecipes(): Recipe[] {
  return [
    recipe(/^(gelst?|getsls)$/, {}, driver),
    recipe(/^gels[ysd]$/, { $deficient: [false, true] }, driver),
    recipe(/^gglse$/, {}, (d) => {
      const { n } = d, m = d.m = Math.max(d.m, n), p = Math.min(d.k, n), c = d.random(m, 1), e = d.random(p, 1);
      const [a, b] = [m, p].map((rows) => withSingularValues(d, rows, n, range(Math.min(rows, n)).map((i) => 2 - i / n)));
      d.give({ p, a, b, c, d: e })
        .expect({ x: saddlePoint(a.op('C').times(a), b.op('C'), a.op('C').times(c).above(e)).block(n) });
    }),
    recipe(/^ggglm$/, {}, (d) => {
      const { n } = d, m = d.m = Math.min(d.m, d.k, Math.max(0, n - 1)), p = n + 2, e = d.random(n, 1);
      const a = withSingularValues(d, n, m, range(m).fill(1.5));
      const b = withSingularValues(d, n, p, range(n).map((i) => 2 - i / n));
      const both = saddlePoint(b.times(b.op('C')), a, e.above(new Dense(m, 1)));
      d.give({ p, a, b, d: e }).expect({ x: both.block(m, 1, n), y: b.op('C').times(both.block(n)) });
    }),
  ];
}
