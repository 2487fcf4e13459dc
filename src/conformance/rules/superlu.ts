// SuperLU's drivers. "SuperLU" in docs/conformance.md says what the rows mean.
import type * as SuperLU from '../../superlu/index.js';
import { Dense, range } from '../dense.js';
import type { Invocation } from '../invocation.js';
import { judgeCondition, judgeErrorBounds } from '../lapack/error-bounds.js';
import type { Family } from '../rule.js';
import type { Trial } from '../trial.js';
import type { Values } from '../values.js';

const DOFACT = 0, FACTORED = 3, NOREFINE = 0, YES = 1, MY_PERMC = 7, SLU_NR = 2, SLU_DN = 6, SLU_GE = 0;

/** The structs of a case, made by the implementation under test. */
class Structs {
  readonly n: number;
  readonly options: SuperLU.superlu_options_t;
  readonly stat: SuperLU.SuperLUStat_t;
  readonly L: SuperLU.SuperMatrix;
  readonly U: SuperLU.SuperMatrix;
  private readonly Dtype: SuperLU.Dtype_t;

  constructor(private readonly call: Invocation) {
    this.n = call.integers('A.colptr').length - 1;
    this.Dtype = 'sdcz'.indexOf(call.precision) as SuperLU.Dtype_t;
    this.options = this.make('superlu_options_t');
    this.stat = this.make('SuperLUStat_t');
    this.L = this.make('SuperMatrix');
    this.U = this.make('SuperMatrix');
    (call.need(call.routine.endsWith('gsisx') ? 'ilu_set_default_options'
      : 'set_default_options') as typeof SuperLU.set_default_options)(this.options);
    (call.need('StatInit') as typeof SuperLU.StatInit)(this.stat);
    for (const name of call.names()) {
      if (name.startsWith('options.')) Object.assign(this.options, { [name.slice(8)]: call.number(name) });
    }
  }

  make<Struct>(name: string): Struct {
    return new (this.call.need(name) as new () => Struct)();
  }

  sparse(values: Float64Array): SuperLU.SuperMatrix {
    const { call, n } = this, A = this.make<SuperLU.SuperMatrix>('SuperMatrix');
    const Stype = call.number('A.Stype') as SuperLU.Stype_t;
    const create = call.need(`${call.precision}Create_Comp${Stype === SLU_NR ? 'Row'
      : 'Col'}_Matrix`) as typeof SuperLU.dCreate_CompCol_Matrix;
    create(A, n, n, call.integers('A.rowind')
      .length, values, call.integers('A.rowind'), call.integers('A.colptr'), Stype, this.Dtype, SLU_GE);
    return A;
  }

  dense(name: string, columns = this.call.slot(name).shape.columns): SuperLU.SuperMatrix {
    const { call, n } = this, B = this.make<SuperLU.SuperMatrix>('SuperMatrix');
    (call.need(`${call.precision}Create_Dense_Matrix`) as typeof SuperLU.dCreate_Dense_Matrix)(B,
      n, columns, call.array(name), n, SLU_DN,
      this.Dtype, SLU_GE);
    return B;
  }

  /** L and U in one dense matrix. */
  spreadFactors(): Float64Array {
    const { n } = this, l = this.L.Store as SuperLU.SCformat;
    const u = this.U.Store as SuperLU.NCformat, width = this.Dtype < 2 ? 1 : 2;
    const dense = new Float64Array(width * n * n);
    const put = (i: number, j: number, values: Float32Array | Float64Array, p: number): void => {
      dense.set(values.subarray(width * p, width * (p + 1)), width * (i + j * n));
    };
    for (const j of range(n)) {
      const rows = l.rowind_colptr[l.sup_to_col[l.col_to_sup[j]]] - l.nzval_colptr[j];
      for (let p = l.nzval_colptr[j]; p < l.nzval_colptr[j + 1]; p++) put(l.rowind[rows + p], j, l.nzval, p);
      for (let p = u.colptr[j]; p < u.colptr[j + 1]; p++) put(u.rowind[p], j, u.nzval, p);
    }
    return dense;
  }
}

function invokeSimple(call: Invocation): void {
  const s = new Structs(call), gssv = call.need(call.routine) as typeof SuperLU.dgssv;
  gssv(s.options, s.sparse(call.array('A.nzval')), new Int32Array(s.n),
    new Int32Array(s.n), s.L, s.U, s.dense('B'), s.stat, call.ref('info'));
}

function invokeExpert(call: Invocation): void {
  const s = new Structs(call), gssvx = call.need(call.routine) as typeof SuperLU.dgssvx;
  const { options } = s, { Fact } = options;
  const Glu = s.make<SuperLU.GlobalLU_t>('GlobalLU_t');
  const run = (values: Float64Array, nrhs?: number): number => gssvx(
    options, s.sparse(values), call.integers('perm_c'),
      call.integers('perm_r'), call.integers('etree'), call.ref<string>('equed'),
    call.array('R'), call.array('C'), s.L, s.U, null, 0, s.dense('B', nrhs),
      s.dense('X', nrhs), call.ref('recip_pivot_growth'), call.ref('rcond'),
    ...(call.has('ferr') ? [call.array('ferr'), call.array('berr')] : []) as [Float64Array, Float64Array],
    Glu, s.make<SuperLU.mem_usage_t>('mem_usage_t'), s.stat, call.ref('info'));
  options.PivotGrowth = options.ConditionNumber = YES;
  if (Fact !== DOFACT) {
    options.Fact = DOFACT;
    run(call.array('earlier.nzval').slice(), 0);
    options.Fact = Fact;
  }
  run(call.array('A.nzval'));
  call.give('LU', s.spreadFactors(), [s.n, s.n]);
}

/** The matrix whose columns are stored, A or Aᵀ, with the values of one row of the case. */
function storedMatrix({ entry }: Trial, values: Values, name: string): Dense {
  const starts = entry.list('A.colptr');
  return Dense.compressed(starts.length - 1, starts, entry.list('A.rowind'), values.matrix(name).cells);
}

function originalMatrix(trial: Trial, name = 'A.nzval'): Dense {
  return storedMatrix(trial, trial.entry, name).op(trial.entry.number('A.Stype') === SLU_NR ? 'T' : 'N');
}

function judgeSimple(trial: Trial): void {
  if (trial.expected.number('info') !== 0) trial.exact('B', trial.entry);
  else trial.solves('B', originalMatrix(trial), trial.actual.matrix('B'), trial.entry.matrix('B'));
}

function judgeExpert(trial: Trial): void {
  const { entry, actual, expected } = trial, LU = actual.matrix('LU'), n = LU.rows, info = expected.number('info');
  const rows = trial.permutation('perm_r'), columns = trial.permutation('perm_c'), isSingular = info > 0 && info <= n;
  trial.reproduces('LU', LU.triangle('L', 'U').times(LU.triangle('U'))
    .select(rows, columns), storedMatrix(trial, actual, 'A.nzval'));
  for (const name of ['A.nzval', 'R', 'C']) trial.close(name);
  const threshold = entry.has('options.DiagPivotThresh') ? entry.number('options.DiagPivotThresh') : 1;
  if (LU.band(n, -1).norm('M') * threshold > 1.5) {
    trial.fail('perm_r', 'gives a multiplier above the reciprocal of the pivot threshold');
  }
  if (entry.number('options.ColPerm') !== MY_PERMC) {
    trial.indices('etree', (j) => [j + 1, n]);
    trial.ignore('recip_pivot_growth');
  } else {
    for (const name of isSingular ? ['perm_c'] : ['perm_c', 'perm_r']) trial.exact(name);
    trial.close('recip_pivot_growth', n * expected.number('recip_pivot_growth'));
  }
  if (isSingular) return trial.ignore('B', 'X', 'rcond', 'ferr', 'berr');

  const isPlain = (entry.number('options.Trans') === 0) !== (entry.number('A.Stype') === SLU_NR);
  judgeCondition(trial, storedMatrix(trial, actual, 'A.nzval'), isPlain ? '1' : 'I');
  const isFactored = entry.number('options.Fact') === FACTORED;
  const A = originalMatrix(trial, isFactored ? 'earlier.nzval' : 'A.nzval').op('NTC'[entry.number('options.Trans')]);
  if (entry.number('options.IterRefine') === NOREFINE) trial.solves('X', A, actual.matrix('X'), entry.matrix('B'));
  else judgeErrorBounds(trial, A, entry.matrix('B'), actual.matrix('X'), 'X', spreadOf(trial) ** 2);
}

/** The factors of the rows and of the columns of the stored matrix, as `equed` says. */
function scalingOf({ actual }: Trial): (number[] | undefined)[] {
  return [...'RC'].map((name) => ([name, 'B'].includes(actual.flag('equed')) ? actual.list(name) : undefined));
}

function spreadOf(trial: Trial): number {
  return Math.max(...scalingOf(trial).map((factors = [1]) => Math.max(...factors) / Math.min(...factors)));
}

/** The factors are within a multiple of the tolerance of the scaled A, and X is the solution that they give. */
function judgeIncomplete(trial: Trial): void {
  const { entry, actual } = trial, LU = actual.matrix('LU');
  const [R, C] = scalingOf(trial), A = storedMatrix(trial, entry, 'A.nzval').scale(R, C);
  const product = LU.triangle('L', 'U').times(LU.triangle('U'))
    .select(trial.permutation('perm_r'), trial.permutation('perm_c'));
  const allowance = entry.number('options.ILU_DropRule') === 0 ? 0 : entry.number('options.ILU_DropTol') / trial.eps;
  trial.ratio('LU', 'the product of the factors', product.minus(A).norm(), (A.rows + allowance) * A.norm());
  const isPlain = (entry.number('options.Trans') === 0) !== (entry.number('A.Stype') === SLU_NR);
  const norm = isPlain ? '1' : 'I';
  judgeCondition(trial, product, norm, A.norm(norm));
  const unscaled = product.scale(...[R, C].map((factors) => factors?.map((x) => 1 / x)))
    .op(entry.number('A.Stype') === SLU_NR ? 'T' : 'N');
  trial.solves('X', unscaled.op('NTC'[entry.number('options.Trans')]), actual.matrix('X'), entry.matrix('B'));
}

/** It has no reference vectors. */
export const incompleteLu = (): Family => ({ gsisx: { invoke: invokeExpert, judge: judgeIncomplete } });

export function superlu(): Family {
  return {
    gssv: { invoke: invokeSimple, judge: judgeSimple },
    gssvx: { invoke: invokeExpert, judge: judgeExpert },
  };
}
