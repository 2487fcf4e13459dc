// An incomplete LU factorization as the preconditioner of GMRES, on convection and diffusion in a square.
import {
  dCreate_CompCol_Matrix, dCreate_Dense_Matrix, dFillRHS, dGenXtrue, dgsisx, dgstrs, doubleMalloc, ilu_set_default_options, intMalloc,
  mem_usage_t, NOTRANS, ref, SLU_D, SLU_DN, SLU_GE, SLU_NC, sp_dgemv, StatInit, superlu_options_t, SuperLUStat_t, SuperMatrix,
} from 'lapack-ts';
import { gmres } from './lib/gmres.mjs';

const side = 60, n = side * side;
const a = doubleMalloc(5 * n), asub = intMalloc(5 * n), xa = intMalloc(n + 1);
for (let j = 0, p = 0; j < n; xa[++j] = p) {
  const stencil = [[j - side, -0.8], [j % side > 0 ? j - 1 : -1, -0.6], [j, 4], [(j + 1) % side > 0 ? j + 1 : -1, -1.4], [j + side, -1.2]];
  for (const [i, value] of stencil.filter(([row]) => row >= 0 && row < n)) [asub[p], a[p++]] = [i, value];
}

const [A, L, U, B, none] = Array.from({ length: 5 }, () => new SuperMatrix());
const perm_c = intMalloc(n), perm_r = intMalloc(n), etree = intMalloc(n), R = doubleMalloc(n), C = doubleMalloc(n), equed = ref('N');
const options = new superlu_options_t(), stat = new SuperLUStat_t();
const xtrue = doubleMalloc(n), b = doubleMalloc(n);
dCreate_CompCol_Matrix(A, n, n, xa[n], a, asub, xa, SLU_NC, SLU_D, SLU_GE);
dCreate_Dense_Matrix(B, n, 1, b, n, SLU_DN, SLU_D, SLU_GE);
dGenXtrue(n, 1, xtrue, n);
dFillRHS(NOTRANS, 1, xtrue, n, A, B);

// With no right-hand side, dgsisx only scales A and factors it.
ilu_set_default_options(options);
options.ILU_DropTol = 1e-2;
StatInit(stat);
const info = dgsisx(options, A, perm_c, perm_r, etree, equed, R, C, L, U, null, 0, none, none, null, null, null, new mem_usage_t(), stat);
if (info < 0 || info > n) throw new Error(`dgsisx returned ${info}`);
console.log(`L and U have ${((L.Store.nnz + U.Store.nnz - n) / xa[n]).toFixed(1)} times the entries of A`);

// A is now diag(R)·A·diag(C), so the system is A·y = diag(R)·b, and x = diag(C)·y.
const scaled = (letter, factors, x) => ([letter, 'B'].includes(equed.value) ? x.map((value, i) => factors[i] * value) : x);
const multiply = (x, y) => sp_dgemv('N', 1, A, x, 1, 0, y, 1);
function precondition(x) {
  dCreate_Dense_Matrix(B, n, 1, x, n, SLU_DN, SLU_D, SLU_GE);
  dgstrs(NOTRANS, L, U, perm_c, perm_r, B, stat);
}

const [plain, helped] = [() => undefined, precondition].map((step) => gmres(multiply, step, scaled('R', R, b)));
const error = Math.max(...scaled('C', C, helped.x).map((x, i) => Math.abs(x - xtrue[i])));
console.log(`GMRES takes ${plain.iterations} iterations alone, and ${helped.iterations} with them; the error is ${error.toExponential(1)}`);
if (!(error < 1e-6 && 5 * helped.iterations < plain.iterations)) process.exitCode = 1;
