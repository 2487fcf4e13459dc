// A C program for UMFPACK, translated line by line: implicit time steps for the temperature of a rod whose ends are held at 0.
// The matrix is assembled from elements, analyzed once, factored for each step size, and solved at each step.
import {
  ref, UMFPACK_A, UMFPACK_CONTROL, umfpack_di_defaults, umfpack_di_free_numeric, umfpack_di_free_symbolic, umfpack_di_get_determinant,
  umfpack_di_numeric, umfpack_di_report_status, umfpack_di_solve, umfpack_di_symbolic, umfpack_di_triplet_to_col, UMFPACK_INFO, UMFPACK_IRSTEP,
  UMFPACK_LNZ, UMFPACK_OK, UMFPACK_UNZ,
} from 'lapack-ts';

const n = 99, h = 1 / (n + 1);
const Control = new Float64Array(UMFPACK_CONTROL);
const Info = new Float64Array(UMFPACK_INFO); // double Control[UMFPACK_CONTROL], Info[UMFPACK_INFO];
const Symbolic = ref(null), Numeric = ref(null); // void *Symbolic, *Numeric;
umfpack_di_defaults(Control);
Control[UMFPACK_IRSTEP] = 1;

function check(status) {
  umfpack_di_report_status(Control, status);
  if (status !== UMFPACK_OK) process.exit(1);
}

// Each element joins points e - 1 and e. Triplets at one position are summed.
const Ti = new Int32Array(4 * n), Tj = new Int32Array(4 * n);
let nz = 0;
for (let e = 0; e <= n; e++) {
  for (const i of [e - 1, e]) {
    for (const j of [e - 1, e]) {
      if (Math.min(i, j) < 0 || Math.max(i, j) === n) continue;
      Ti[nz] = i;
      Tj[nz++] = j;
    }
  }
}
const Ap = new Int32Array(n + 1), Ai = new Int32Array(nz), Ax = new Float64Array(nz), map = new Int32Array(nz);
check(umfpack_di_triplet_to_col(n, n, nz, Ti, Tj, null, Ap, Ai, null, map)); // NULL is null
check(umfpack_di_symbolic(n, n, Ap, Ai, null, Symbolic, Control, Info)); // &Symbolic is the Ref

const u = Float64Array.from({ length: n }, (_, i) => Math.sin(Math.PI * (i + 1) * h)), next = new Float64Array(n);
let time = 0;
for (const dt of [0.0001, 0.001]) {
  Ax.fill(0); // I + dt·K
  for (let k = 0; k < nz; k++) Ax[map[k]] += Ti[k] === Tj[k] ? 0.5 + dt / h ** 2 : -dt / h ** 2;
  check(umfpack_di_numeric(Ap, Ai, Ax, Symbolic.value, Numeric, Control, Info)); // Symbolic is its value

  for (let step = 0; step < 100; step++, time += dt) {
    check(umfpack_di_solve(UMFPACK_A, Ap, Ai, Ax, next, u, Numeric.value, Control, Info));
    u.set(next);
  }
  const mantissa = ref(0), exponent = ref(0); // double mantissa, exponent;
  check(umfpack_di_get_determinant(mantissa, exponent, Numeric.value, Info));
  const entries = Info[UMFPACK_LNZ] + Info[UMFPACK_UNZ], exact = Math.exp(-time * Math.PI ** 2);
  console.log(`dt = ${dt}: ${entries} entries in L and U, determinant ${mantissa.value.toFixed(4)}e${exponent.value}`);
  console.log(`t = ${time.toFixed(2)}: the middle is at ${u[(n - 1) / 2].toFixed(3)}; the exact solution, at ${exact.toFixed(3)}`);
  umfpack_di_free_numeric(Numeric);
}
umfpack_di_free_symbolic(Symbolic);
