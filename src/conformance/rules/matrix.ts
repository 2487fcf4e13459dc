// The matrix layer. Every matrix is written in full; the row `storage` says whether A is passed dense or sparse. Indices count from 0.
import type * as Layer from '../../matrix/index.js';
import { Dense, range } from '../dense.js';
import { residual } from '../errors.js';
import { isComplexType } from '../format/case.js';
import type { Invocation } from '../invocation.js';
import { judgeLeastSquares } from '../lapack/least-squares.js';
import type { Family, Rule } from '../rule.js';
import type { Trial } from '../trial.js';

function need<Name extends keyof typeof Layer>(call: Invocation, name: Name): typeof Layer[Name] {
  return call.need(`matrix.${name}`) as typeof Layer[Name];
}

function dense(call: Invocation, name: string): Layer.DenseMatrix<Layer.Field> {
  const { shape, type } = call.slot(name);
  return new (need(call, 'DenseMatrix'))(shape.rows, shape.columns, call.array(name), isComplexType(type) ? 'complex' : 'real');
}

function matrixA(call: Invocation): Layer.Matrix {
  return call.has('storage') && call.text('storage') === 'dense' ? dense(call, 'A') : need(call, 'sparse')(dense(call, 'A'));
}

function optional<T>(call: Invocation, name: string): T | undefined {
  return call.has(name) ? call.value(name) as T : undefined;
}

/** Gives a list of indices as it is, and a matrix in full. */
function give(call: Invocation, name: string, result: Layer.Matrix | Int32Array): void {
  if (!('isSparse' in result)) return call.give(name, result);
  const { rows, columns, field, values } = need(call, 'full')(result), widen = field === 'real' && isComplexType(call.slot(name).type);
  call.give(name, widen ? [...values].flatMap((x) => [x, 0]) : values, [rows, columns]);
}

/** Rows A and B; X, `rank`, `singular`, and perhaps `solver`. For a sparse A of deficient rank, any least-squares solution will do. */
function division(name: 'mldivide' | 'mrdivide'): Rule {
  return {
    invoke(call) {
      const A = matrixA(call), B = dense(call, 'B'), solution = name === 'mldivide' ? need(call, name)(A, B) : need(call, name)(B, A);
      give(call, 'X', solution.x);
      for (const key of ['rank', 'singular', 'solver'] as const) call.give(key, solution[key]);
    },
    judge(trial) {
      const { entry, expected, actual } = trial, rank = expected.number('rank');
      const [A, X, B] = [entry.matrix('A'), actual.matrix('X'), entry.matrix('B')].map((M) => M.op(name === 'mldivide' ? 'N' : 'T'));
      if (entry.text('storage') === 'dense' || !expected.number('singular')) return judgeLeastSquares(trial, 'X', A, X, B, rank);
      trial.ratio('X', 'Aᴴ·(B − A·X)', A.op('C').times(residual(A, X, B)).norm(), A.rows * A.norm() * (B.norm() + A.norm() * X.norm()));
    },
  };
}

/** The order of rows (P) or columns (Q) that an output holds, as a list or as a matrix; the identity if the case has none. */
function orderIn(trial: Trial, name: string, n: number): number[] {
  if (!trial.writes(name)) return range(n);
  if (trial.expected.get(name).shape.kind === 'vector') return trial.permutation(name);
  const P = trial.actual.matrix(name).op(name === 'Q' ? 'T' : 'N'), order = range(n).map((i) => range(n).findIndex((j) => P.at(i, j).re === 1));
  if (order.includes(-1) || new Set(order).size < n || P.minus(Dense.identity(n).select(order)).norm() !== 0) {
    trial.dismiss(name, 'must be a permutation matrix');
  }
  return order;
}

function judgeFactors(trial: Trial, lower: string, upper: string, A: Dense, permuted = false): void {
  const L = trial.actual.matrix(lower), U = trial.actual.matrix(upper);
  if (!permuted && L.minus(L.triangle('L', 'U')).norm() !== 0) trial.fail(lower, 'must be unit lower trapezoidal');
  if (U.minus(U.triangle('U')).norm() !== 0) trial.fail(upper, 'must be upper trapezoidal');
  trial.ratio(upper, 'the product of the factors', L.times(U).minus(A).norm(), Math.max(A.rows, A.columns) * L.norm() * U.norm());
}

/** Rows A, `form`, `vector`, and perhaps `thresh`; then those that `form` names. Y must be the reference's; other factors need only fit. */
function lu(): Rule {
  return {
    invoke(call) {
      const thresh = optional<Float64Array>(call, 'thresh');
      const options = { form: call.text('form') as 'LUP', thresh, vector: call.value('vector') as boolean };
      for (const [name, result] of Object.entries(need(call, 'lu')(matrixA(call), options))) give(call, name, result);
    },
    judge(trial) {
      const A = trial.entry.matrix('A'), form = trial.entry.text('form');
      if (form === 'Y') return;
      const R = form === 'LUPQR' ? trial.actual.matrix('R') : Dense.identity(A.rows);
      if (R.map((x, i, j) => (i === j ? 0 : x)).norm() !== 0) trial.fail('R', 'must be diagonal');
      const scaled = A.scale(range(A.rows).map((i) => 1 / R.at(i, i).re));
      judgeFactors(trial, 'L', 'U', scaled.select(orderIn(trial, 'P', A.rows), orderIn(trial, 'Q', A.columns)), form === 'LU');
    },
  };
}

/** Rows L, U, perhaps P, x and y; then the updated L1, U1 and P1. */
function luupdate(): Rule {
  return {
    invoke(call) {
      const update = need(call, 'luupdate'), [L, U, x, y] = ['L', 'U', 'x', 'y'].map((name) => dense(call, name));
      const factors = call.has('P') ? update(L, U, dense(call, 'P'), x, y) : update(L, U, x, y);
      for (const [name, result] of Object.entries(factors)) give(call, `${name}1`, result);
    },
    judge(trial) {
      const [L, U, x, y] = ['L', 'U', 'x', 'y'].map((name) => trial.entry.matrix(name));
      const P = trial.entry.has('P') ? trial.entry.matrix('P') : Dense.identity(L.rows);
      const sum = P.op('T').times(L).times(U).minus(x.scale(range(x.rows).fill(-1)).times(y.op('T')));
      judgeFactors(trial, 'L1', 'U1', sum.select(orderIn(trial, 'P1', L.rows)));
    },
  };
}

/** A rule whose outputs have one right value each. */
function determined(invoke: (call: Invocation) => void, judge: Rule['judge'] = () => undefined): Rule {
  return { invoke, judge };
}

/** Row A; then Y, always written as complex, and whether it is `complex`. */
function mapper(name: 'abs' | 'log' | 'sqrt'): Rule {
  return determined((call) => {
    const Y = (need(call, name) as (A: Layer.Matrix) => Layer.Matrix)(matrixA(call));
    give(call, 'Y', Y);
    call.give('complex', Y.field === 'complex');
  }, (trial) => {
    trial.ignore('Y');
    trial.close('Y');
  });
}

export function matrix(): Family {
  return {
    'matrix.mldivide': division('mldivide'),
    'matrix.mrdivide': division('mrdivide'),
    'matrix.lu': lu(),
    'matrix.luupdate': luupdate(),
    'matrix.etree': determined((call) => {
      for (const [name, list] of Object.entries(need(call, 'etree')(matrixA(call), call.text('kind') as 'sym'))) call.give(name, list);
    }),
    'matrix.find': determined((call) => {
      const { rows, columns, values } = need(call, 'find')(matrixA(call), optional(call, 'n'), optional(call, 'direction'));
      call.give('rows', rows);
      call.give('columns', columns);
      call.give('values', Array.isArray(values) ? values.flatMap(({ re, im }) => [re, im]) : values);
    }),
    'matrix.sparse': determined((call) => {
      const S = need(call, 'sparse')(
        call.integers('i'), call.integers('j'), dense(call, 'v'), optional(call, 'm'), optional(call, 'n'), optional(call, 'duplicates'));
      give(call, 'S', S);
      call.give('nnz', S.nnz);
    }),
    'matrix.abs': mapper('abs'),
    'matrix.log': mapper('log'),
    'matrix.sqrt': mapper('sqrt'),
  };
}
