// mathjs, ml-matrix and emlapack, each given a problem in its own form. Converting to that form is not timed.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as math from 'mathjs';
import * as ml from 'ml-matrix';

const require = createRequire(import.meta.url);
const rowsOf = (a, m, n) => Array.from({ length: m }, (_, i) => Array.from({ length: n }, (__, j) => a[i + j * m]));
const complexRowsOf = (a, n) => Array.from({ length: n }, (_, i) => Array.from({ length: n }, (__, j) => math.complex(a[2 * (i + j * n)], a[2 * (i + j * n) + 1])));

/** For each routine, a function from its arguments to the peer's equivalent call. */
function equivalents(matrix, { multiply, lu, complexLu, cholesky, qr, solve, eigen, svd }) {
  const unary = (action, position) => action && ((n, args) => action.bind(null, matrix(rowsOf(args[position], n, n))));
  return {
    dgemm: (n, args) => multiply.bind(null, matrix(rowsOf(args[6], n, n)), matrix(rowsOf(args[8], n, n))),
    dgetrf: unary(lu, 2), dpotrf: unary(cholesky, 2), dgeqrf: unary(qr, 2), dsyevd: unary(eigen, 3), dgesdd: unary(svd, 3),
    zgetrf: complexLu && ((n, args) => complexLu.bind(null, matrix(complexRowsOf(args[2], n)))),
    dgesv: (n, args) => solve.bind(null, matrix(rowsOf(args[2], n, n)), matrix(rowsOf(args[5], n, 1))),
  };
}

const objectPeer = (calls) => ({ routine, n, args }) => calls[routine] && { call: calls[routine](n, args), reset() {} };

export const mathjs = objectPeer(equivalents(math.matrix, { multiply: math.multiply, lu: math.lup, complexLu: math.lup, qr: math.qr, solve: math.lusolve }));

export const mlMatrix = objectPeer(equivalents((rows) => new ml.Matrix(rows), {
  multiply: (A, B) => A.mmul(B), lu: (A) => new ml.LuDecomposition(A), cholesky: (A) => new ml.CholeskyDecomposition(A),
  qr: (A) => new ml.QrDecomposition(A), solve: (A, B) => ml.solve(A, B),
  eigen: (A) => new ml.EigenvalueDecomposition(A, { assumeSymmetric: true }), svd: (A) => new ml.SingularValueDecomposition(A),
}));

/** mathjs's sparse LU, with its ordering for LU and UMFPACK's default threshold. */
export function mathjsSparse({ n, colptr, rowind, values, b }) {
  const A = math.SparseMatrix.fromJSON({ values: [...values], index: [...rowind], ptr: [...colptr], size: [n, n], datatype: 'number' }), rhs = [...b];
  return () => math.lusolve(A, rhs, 2, 0.1);
}

/** emlapack's binary accepts at most 16 MB of memory, too little for order 1000. This raises that limit, and changes no code. */
function emlapackBinary() {
  const binary = readFileSync(require.resolve('emlapack/emlapack.wasm')), limits = binary.indexOf('\x06memory\x02') + 8;
  binary.set([0x80, 0x40], limits + 3); // the greatest size, after the flags and the least: 8192 pages, in LEB128
  return binary;
}

/** emlapack's WebAssembly build. Its loader predates Node's `fetch`, so it is handed its binary. */
const heap = await new Promise((ready) => {
  const Module = { wasmBinary: emlapackBinary(), TOTAL_MEMORY: 2 ** 29 };
  Module.onRuntimeInitialized = () => ready({ Module });
  new Function('Module', 'require', 'module', readFileSync(require.resolve('emlapack/wasm.js'), 'utf8'))(Module, require, {});
}).then(({ Module }) => Module);

export function emlapack({ routine, args, overwritten }) {
  const entry = heap[`_${routine}_`] ?? heap[`_f2c_${routine}`];
  if (!entry) return undefined;
  const cells = args.map((value) => {
    const array = typeof value === 'string' ? Buffer.from(value) : typeof value === 'number' ? Int32Array.of(value) : ArrayBuffer.isView(value) ? value : new Float64Array(1);
    return { array, bytes: new Uint8Array(array.buffer, array.byteOffset, array.byteLength).slice(), address: heap._malloc(array.byteLength) };
  });
  const store = ({ bytes, address }) => heap.HEAPU8.set(bytes, address), restored = cells.filter(({ array }) => overwritten.includes(array));
  cells.forEach(store);
  const call = entry.bind(null, ...cells.map(({ address }) => address));
  return { call, reset: () => restored.forEach(store) };
}
