// Fill and time of each ordering, as ratios to Debian's AMD, COLAMD, SuperLU (multiple minimum degree) and METIS.
import koffi from 'koffi';
import * as ours from 'lapack-ts/ordering';
import { duration, printTable } from '../support/report.mjs';
import { convectionDiffusion, sparseSuite } from '../support/sparse-problems.mjs';
import { geometricMean, race } from '../support/timing.mjs';

function bind(library, debianPackage, prototype) {
  try {
    return koffi.load(library).func(prototype);
  } catch (cause) {
    throw new Error(`this suite needs: apt-get install ${debianPackage}`, { cause });
  }
}

const native = {
  amd_order: bind('libamd.so.2', 'libsuitesparse-dev', 'int amd_order(int, int *, int *, int *, double *, double *)'),
  colamd: bind('libcolamd.so.2', 'libsuitesparse-dev', 'int colamd(int, int, int, int *, int *, double *, int *)'),
  get_perm_c: bind('libsuperlu.so.5', 'libsuperlu-dev', 'void get_perm_c(int, void *, int *)'),
  nodeND: bind('libmetis.so.5', 'libmetis5', 'int METIS_NodeND(int *, int *, int *, int *, int *, int *, int *)'),
};
const MMD_ATA = 1, MMD_AT_PLUS_A = 2;

function inverse(permutation) {
  const result = new Int32Array(permutation.length);
  permutation.forEach((j, k) => { result[j] = k; });
  return result;
}

function amdOrder(library, { columns, colptr, rowind }) {
  const order = new Int32Array(columns);
  library.amd_order(columns, colptr, rowind, order, null, null);
  return order;
}

function colamdOrder(library, { rows, columns, colptr, rowind }) {
  const A = new Int32Array(ours.colamd_recommended(rowind.length, rows, columns)), p = colptr.slice();
  A.set(rowind);
  library.colamd(rows, columns, A.length, A, p, null, new Int32Array(ours.COLAMD_STATS));
  return p.subarray(0, columns);
}

function superluOrder(method, { rows, columns, colptr, rowind }) {
  const store = BigUint64Array.of(BigInt(rowind.length), 0n, koffi.address(rowind), koffi.address(colptr)); // an NCformat
  const matrix = Int32Array.of(0, 1, 0, rows, columns, 0, 0, 0), permC = new Int32Array(columns); // a SuperMatrix
  new BigUint64Array(matrix.buffer)[3] = koffi.address(store);
  native.get_perm_c(method, matrix, permC);
  return inverse(permC);
}

function metisOrder({ graph }) {
  const order = new Int32Array(graph.columns);
  native.nodeND(Int32Array.of(graph.columns), graph.colptr, graph.rowind, null, null, order, order.slice());
  return order;
}

/** The graph that has an edge wherever `edgeOf(row, column)` says, for the entries of A(:, order). */
function graphOf({ columns, colptr, rowind }, order, edgeOf) {
  const neighbours = Array.from({ length: columns }, () => new Set()), pointers = new Int32Array(columns + 1);
  order.forEach((j, k) => {
    for (const row of rowind.subarray(colptr[j], colptr[j + 1])) {
      const i = edgeOf(row, k);
      if (i === k) continue;
      neighbours[i].add(k);
      neighbours[k].add(i);
    }
  });
  neighbours.forEach(({ size }, j) => { pointers[j + 1] = pointers[j] + size; });
  return { rows: columns, columns, colptr: pointers, rowind: Int32Array.from(neighbours.flatMap((set) => [...set])) };
}

/** The entries and flops of the Cholesky factor of A + Aᵀ, or of AᵀA, which fills like a star around each row's first column. */
function cost(A, order, isGram) {
  const place = inverse(order), firstColumn = [];
  const graph = graphOf(A, order, isGram ? (row, k) => (firstColumn[row] ??= k) : (row) => place[row]);
  const parent = ours.eliminationTree(graph), counts = new Float64Array(A.columns).fill(1), reachedBy = new Int32Array(A.columns).fill(-1);
  for (let i = 0; i < A.columns; i++) {
    for (let p = graph.colptr[i]; p < graph.colptr[i + 1]; p++) {
      for (let j = graph.rowind[p]; j < i && reachedBy[j] !== i; j = parent[j]) {
        reachedBy[j] = i;
        counts[j]++;
      }
    }
  }
  return { entries: counts.reduce((sum, c) => sum + c), flops: counts.reduce((sum, c) => sum + c * c, 0) };
}

function compare(title, patterns, isGram, order, nativeOrder) {
  const rows = patterns.map((A) => {
    const here = cost(A, order(A), isGram), there = cost(A, nativeOrder(A), isGram);
    const times = race({ ours: { run: () => order(A) }, native: { run: () => nativeOrder(A) } }, { seconds: 0.05, rounds: 2 });
    return {
      matrix: A.name, n: A.columns, time: duration(times.ours),
      'time / native': times.ours / times.native, 'fill / native': here.entries / there.entries, 'flops / native': here.flops / there.flops,
    };
  });
  const means = Object.keys(rows[0]).slice(3).map((key) => [key, geometricMean(rows.map((row) => row[key]))]);
  printTable(title, [...rows, { matrix: 'geometric mean', ...Object.fromEntries(means) }]);
}

function patternOf({ name, n, colptr, rowind }) {
  const A = { name, rows: n, columns: n, colptr, rowind };
  return { ...A, graph: graphOf(A, new Int32Array(n).map((_, j) => j), (row) => row) };
}

const patterns = sparseSuite().map(patternOf);
// A full row makes AᵀA full in any order, and SuperLU's minimum degree takes quadratic time on one.
const withoutFullRows = patterns.filter(({ name }) => !name.startsWith('arrow'));
const large = [...patterns.filter(({ columns }) => columns >= 1000), patternOf(convectionDiffusion(40, 40, 40))];

compare('AMD', patterns, false, (A) => amdOrder(ours, A), (A) => amdOrder(native, A));
compare('COLAMD', withoutFullRows, true, (A) => colamdOrder(ours, A), (A) => colamdOrder(native, A));
compare('Multiple minimum degree on A + Aᵀ', withoutFullRows, false, ours.minimumDegreeOrder, (A) => superluOrder(MMD_AT_PLUS_A, A));
compare('Multiple minimum degree on AᵀA', withoutFullRows, true, ours.columnMinimumDegreeOrder, (A) => superluOrder(MMD_ATA, A));
compare('Nested dissection, against METIS', large, false, ours.nestedDissectionOrder, metisOrder);
