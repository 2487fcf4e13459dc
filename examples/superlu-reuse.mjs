// A SuperLU program, translated from C line by line: it orders and factors once, then reuses the factors, the pattern
// and the pivots. It solves −u″ + v·u′ = f on a line of points, for several v and f.
import {
  dCreate_CompCol_Matrix, dCreate_Dense_Matrix, Destroy_CompCol_Matrix, Destroy_SuperMatrix_Store, Destroy_SuperNode_Matrix, dgssvx,
  DOFACT, FACTORED, GlobalLU_t, mem_usage_t, ref, SamePattern, SamePattern_SameRowPerm, set_default_options, SLU_D, SLU_DN, SLU_DOUBLE,
  SLU_GE, SLU_NC, sp_dgemv, StatFree, StatInit, StatPrint, superlu_options_t, SuperLUStat_t, SuperMatrix, YES,
} from 'lapack-ts';

const n = 1000, nnz = 3 * n - 2;
const a = new Float64Array(nnz), asub = new Int32Array(nnz), xa = new Int32Array(n + 1); // a = doubleMalloc(nnz); …
const rhs = new Float64Array(n), x = new Float64Array(n);
const perm_c = new Int32Array(n), perm_r = new Int32Array(n), etree = new Int32Array(n);
const R = new Float64Array(n), C = new Float64Array(n), ferr = new Float64Array(1), berr = new Float64Array(1);
const equed = ref('N'), rpg = ref(0), rcond = ref(0), info = ref(0); // char equed[1]; double rpg, rcond; int info;

const A = new SuperMatrix(), L = new SuperMatrix(), U = new SuperMatrix(), B = new SuperMatrix(), X = new SuperMatrix(); // SuperMatrix A, …;
const options = new superlu_options_t(), stat = new SuperLUStat_t(), Glu = new GlobalLU_t(), mem_usage = new mem_usage_t();

function assemble(velocity) {
  for (let j = 0, p = 0; j < n; xa[++j] = p) {
    for (let i = Math.max(0, j - 1); i <= Math.min(n - 1, j + 1); i++, p++) {
      asub[p] = i;
      a[p] = i === j ? 2 : -1 + (j - i) * velocity;
    }
  }
}

/** Solves for a right-hand side whose solution is known. */
function solve(title, Fact, solution) {
  const exact = Float64Array.from({ length: n }, (_, i) => solution(i / n));
  sp_dgemv('N', 1, A, exact, 1, 0, rhs, 1);
  options.Fact = Fact;
  dgssvx(options, A, perm_c, perm_r, etree, equed, R, C, L, U, null, 0, B, X, rpg, rcond, ferr, berr, Glu, mem_usage, stat, info);
  if (info.value !== 0) throw new Error(`dgssvx returned info ${info.value}`);

  const error = Math.max(...x.map((value, i) => Math.abs(value - exact[i]))) / Math.max(...x.map(Math.abs));
  if (!(error <= ferr[0])) throw new Error(`the error ${error} exceeds its bound ${ferr[0]}`);
  console.log(`${title}: rcond ${rcond.value.toExponential(1)}, error ${error.toExponential(1)} ≤ ${ferr[0].toExponential(1)}`);
}

assemble(0.1);
dCreate_CompCol_Matrix(A, n, n, nnz, a, asub, xa, SLU_NC, SLU_D, SLU_GE);
dCreate_Dense_Matrix(B, n, 1, rhs, n, SLU_DN, SLU_D, SLU_GE);
dCreate_Dense_Matrix(X, n, 1, x, n, SLU_DN, SLU_D, SLU_GE);
set_default_options(options);
options.ConditionNumber = YES;
options.IterRefine = SLU_DOUBLE;
StatInit(stat);

solve('From the start', DOFACT, Math.cos);
solve('The same factors', FACTORED, Math.exp);
assemble(0.5);
solve('The same pattern', SamePattern, Math.cos);
assemble(0.51);
solve('The same pivots', SamePattern_SameRowPerm, Math.cos);

console.log(`L + U has ${L.Store.nnz + U.Store.nnz - n} entries in ${mem_usage.for_lu} bytes`); // ((SCformat *) L.Store)->nnz
if (options.PrintStat) StatPrint(stat);

// Optional: the garbage collector would do the same.
StatFree(stat);
Destroy_CompCol_Matrix(A);
Destroy_SuperMatrix_Store(B);
Destroy_SuperMatrix_Store(X);
Destroy_SuperNode_Matrix(L);
Destroy_CompCol_Matrix(U);
