// Factor once, solve many times: our time ÷ that of native SuperLU and UMFPACK on OpenBLAS. Each library solves with its own
// factors. The variable BENCH_ONLY, a regular expression, picks among the rows.
import * as lib from 'lapack-ts';
import { nativeFactor, nativeGstrs } from '../support/native-superlu.mjs';
import { native } from '../support/native-umfpack.mjs';
import { headline, printTable } from '../support/report.mjs';
import { convectionDiffusion, madeComplex, nearlyTriangular, sharedMatrices } from '../support/sparse-problems.mjs';
import { factorWithSuperLU } from '../support/superlu-factors.mjs';
import { geometricMean, race } from '../support/timing.mjs';

const FROM_THE_COLLECTION = ['adder_dcop_05', 'bayer10', 'cryg2500', 'hangGlider_2', 'olm500', 'west0479'];
const PROBLEMS = [
  convectionDiffusion(200, 200), convectionDiffusion(20, 20, 20),
  ...sharedMatrices().filter(({ name }) => FROM_THE_COLLECTION.includes(name)),
];

function gstrs(prefix, trans, nrhs) {
  return (real) => {
    const problem = 'cz'.includes(prefix) ? madeComplex(real) : real, { n, colptr, rowind } = problem;
    const Type = 'sc'.includes(prefix) ? Float32Array : Float64Array, values = Type.from(problem.values);
    const b = Type.from({ length: problem.b.length * nrhs }, (_, k) => 2 + Math.sin(k)), x = b.slice(), reset = () => x.set(b);
    const { solve } = factorWithSuperLU(prefix, { ...problem, values }, x);
    nativeFactor('sdcz'.indexOf(prefix), 0, n, colptr, rowind, values);
    return { ours: { reset, run: () => solve(trans) }, native: { reset, run: () => nativeGstrs(trans, nrhs, x) } };
  };
}

/** Times the solve without refinement, or else the analysis and the factorization. */
function umfpack(prefix, solves) {
  return (real) => {
    const { n, complex, colptr, rowind, values, b } = prefix === 'zi' ? madeComplex(real) : real;
    const [A, X, B] = [values, b.slice(), b].map((array) => (complex ? [array, null] : [array]));
    const Control = new Float64Array(lib.UMFPACK_CONTROL);
    lib.umfpack_di_defaults(Control);
    Control[lib.UMFPACK_IRSTEP] = 0;
    const contender = (library) => {
      const [symbolic, numeric, solve, freeSymbolic, freeNumeric] = ['symbolic', 'numeric', 'solve', 'free_symbolic', 'free_numeric']
        .map((name) => library[`umfpack_${prefix}_${name}`]);
      const Symbolic = lib.ref(null), Numeric = lib.ref(null);
      const factor = () => symbolic(n, n, colptr, rowind, ...A, Symbolic, null, null)
        || numeric(colptr, rowind, ...A, Symbolic.value, Numeric, null, null);
      if (factor() !== lib.UMFPACK_OK) throw new Error(`${real.name} was not factored`);
      return solves ? { run: () => solve(lib.UMFPACK_A, colptr, rowind, ...A, ...X, ...B, Numeric.value, Control, null) }
        : { run: factor, reset: () => [freeSymbolic(Symbolic), freeNumeric(Numeric)] };
    };
    return { ours: contender(lib), native: contender(native) };
  };
}

function measure(title, problems, works) {
  const rows = Object.entries(works).filter(([work]) => work.match(process.env.BENCH_ONLY ?? '')).map(([work, contenders]) => {
    const ratios = problems.map((problem) => race(contenders(problem), { seconds: 0.15, rounds: 8 }))
      .map((best) => best.ours / best.native);
    return { work, ...Object.fromEntries(problems.map(({ name }, i) => [name, ratios[i]])), mean: geometricMean(ratios) };
  });
  if (rows.length > 0) printTable(`Time ÷ native: ${title}`, rows);
  return rows;
}

const rows = measure('repeated solves', PROBLEMS, {
  'dgstrs': gstrs('d', lib.NOTRANS, 1), 'dgstrs, 32 columns': gstrs('d', lib.NOTRANS, 32),
  'dgstrs, transposed': gstrs('d', lib.TRANS, 1), 'dgstrs, transposed, 32 columns': gstrs('d', lib.TRANS, 32),
  'sgstrs': gstrs('s', lib.NOTRANS, 1), 'zgstrs': gstrs('z', lib.NOTRANS, 1), 'zgstrs, 32 columns': gstrs('z', lib.NOTRANS, 32),
  'umfpack_di_solve': umfpack('di', true), 'umfpack_zi_solve': umfpack('zi', true),
  'umfpack_zi_symbolic and numeric': umfpack('zi', false),
});
for (const { work, mean } of rows.filter((row) => /^(dgstrs(, 32.*)?|umfpack_di_solve)$/.test(row.work))) {
  headline(work, `native ${work.startsWith('umfpack') ? 'UMFPACK' : 'SuperLU'}`, 1 / mean);
}

measure('singletons and tiny fronts', [nearlyTriangular(3000), nearlyTriangular(90_000), convectionDiffusion(1, 50_000)], {
  'tiny fronts: umfpack_di_symbolic and numeric': umfpack('di', false), 'tiny fronts: umfpack_di_solve': umfpack('di', true),
});
