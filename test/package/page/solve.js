// Runs in a page or a worker, and reports what it found.
import * as library from './node_modules/lapack-ts/dist/index.js';

function denseError(n) {
  const a = Float64Array.from({ length: n * n }, (_, k) => (k % (n + 1) === 0 ? n : Math.sin(k))), b = a.slice(0, n);
  library.dgesv(n, 1, a, n, new Int32Array(n), b, n);
  return Math.max(...b.map((x, i) => Math.abs(x - Number(i === 0))));
}

function sparseSolution() {
  const A = [Int32Array.of(0, 2, 4), Int32Array.of(0, 1, 0, 1), Float64Array.of(2, 1, 1, 3)], x = new Float64Array(2);
  const Symbolic = library.ref(null), Numeric = library.ref(null);
  library.umfpack_di_symbolic(2, 2, ...A, Symbolic, null, null);
  library.umfpack_di_numeric(...A, Symbolic.value, Numeric, null, null);
  library.umfpack_di_solve(library.UMFPACK_A, ...A, x, Float64Array.of(4, 7), Numeric.value, null, null);
  return [...x].map((value) => Number(value.toFixed(12)));
}

async function findings() {
  let instances = 0;
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(target, args) {
      instances++;
      return new target(...args);
    },
  });
  const threads = library.setNumThreads(2), errors = [denseError(400)]; // before any worker can have started
  await new Promise((wake) => setTimeout(wake, 500));
  errors.push(denseError(400), denseError(400));
  return { solved: Math.max(...errors) < 1e-13, sparse: sparseSolution(), simd: instances > 0, threads };
}

findings().catch((error) => ({ error: error.message })).then((result) => postMessage(result));
