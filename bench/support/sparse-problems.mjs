// The sparse suite. A problem is { name, n, complex, colptr, rowind, values, b }, in compressed columns with sorted rows.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { MatrixFileError, readMatrix } from 'lapack-ts/io';

const FOLDER = process.env.SPARSE_MATRICES ?? `${import.meta.dirname}/../../../shared/matrices`;
/** Square, but singular; and a second copy of west0479. */
const LEFT_OUT = ['gent113.mtx', 'west0479.rb'];

/** A·x */
export function multiply({ n, complex, colptr, rowind, values }, x) {
  const y = new Float64Array(x.length);
  for (let j = 0; j < n; j++) {
    for (let p = colptr[j]; p < colptr[j + 1]; p++) {
      const i = rowind[p];
      if (complex) {
        y[2 * i] += values[2 * p] * x[2 * j] - values[2 * p + 1] * x[2 * j + 1];
        y[2 * i + 1] += values[2 * p] * x[2 * j + 1] + values[2 * p + 1] * x[2 * j];
      } else {
        y[i] += values[p] * x[j];
      }
    }
  }
  return y;
}

function problem(name, n, complex, colptr, rowind, values) {
  const matrix = { name, n, complex, colptr, rowind, values };
  return { ...matrix, b: multiply(matrix, Float64Array.from({ length: complex ? 2 * n : n }, (_, i) => 1 + (i % 7) / 7)) };
}

/** −Δu + v·∇u by central differences on a grid, in two dimensions if nz = 1. The pattern is symmetric; the values are not. */
export function convectionDiffusion(nx, ny, nz = 1) {
  const axes = [[nx, 1, 0.4], [ny, nx, 0.2], [nz, nx * ny, 0.1]].slice(0, nz > 1 ? 3 : 2), n = nx * ny * nz;
  const colptr = new Int32Array(n + 1), rowind = new Int32Array(7 * n), values = new Float64Array(7 * n);
  let next = 0;
  const put = (row, value) => { rowind[next] = row; values[next++] = value; };
  for (let j = 0; j < n; colptr[++j] = next) {
    for (const [size, stride, drift] of axes.toReversed()) if (Math.floor(j / stride) % size > 0) put(j - stride, -1 + drift);
    put(j, 2 * axes.length);
    for (const [size, stride, drift] of axes) if (Math.floor(j / stride) % size < size - 1) put(j + stride, -1 - drift);
  }
  return problem(`grid ${axes.map(([size]) => size).join('×')}`, n, false, colptr, rowind.slice(0, next), values.slice(0, next));
}

/** A shuffled triangular matrix of order n, but for a full block of order 3 in every 30 rows: singletons and tiny fronts. */
export function nearlyTriangular(n) {
  const colptr = new Int32Array(n + 1), rowind = [], values = [], shuffled = (i) => (i * 7919) % n;
  const columns = Array.from({ length: n }, (_, j) => {
    const inBlock = j >= 0.9 * n, head = j - j % 3, earlier = [1, 2, 3].map((k) => (j * 31 * k + k) % Math.min(j + 1, 0.9 * n));
    return [...new Set([j, ...earlier, ...inBlock ? [head, head + 1, head + 2] : []])];
  });
  for (let j = 0; j < n; colptr[++j] = rowind.length) {
    for (const i of columns[j].toSorted((x, y) => shuffled(x) - shuffled(y))) {
      rowind.push(shuffled(i));
      values.push(i === j ? 4 : Math.sin(i + 2 * j));
    }
  }
  return problem(`nearly triangular ${n}`, n, false, colptr, Int32Array.from(rowind), Float64Array.from(values));
}

/** The problem with each entry turned by a small angle. */
export function madeComplex({ name, n, colptr, rowind, values }) {
  const parts = Float64Array.from({ length: 2 * colptr[n] }, (_, k) => values[k >> 1] * (k % 2 ? 0.1 * Math.sin(k) : 1));
  return problem(name, n, true, colptr, rowind, parts);
}

/** The problem with its rows, and then its columns, scaled to a greatest part of 1. */
export function equilibrated({ name, n, complex, colptr, rowind, values }) {
  const columnOf = new Int32Array(colptr[n]), scaled = values.slice(0, colptr[n] << complex);
  for (let j = 0; j < n; j++) columnOf.fill(j, colptr[j], colptr[j + 1]);
  for (const lineOf of [rowind, columnOf]) {
    const greatest = new Float64Array(n), line = (cell) => lineOf[cell >> complex];
    scaled.forEach((x, cell) => { greatest[line(cell)] = Math.max(greatest[line(cell)], Math.abs(x)); });
    scaled.forEach((x, cell) => { scaled[cell] = x / greatest[line(cell)]; });
  }
  return problem(name, n, complex, colptr, rowind, scaled);
}

/** The square, nonsingular matrices of ../shared/matrices, or of the folder that SPARSE_MATRICES names; none if it is absent. */
export function sharedMatrices() {
  if (!existsSync(FOLDER)) return [];
  return readdirSync(FOLDER).filter((file) => !LEFT_OUT.includes(file)).flatMap((file) => {
    try {
      const { rows, columns, field, colptr, rowind, values } = readMatrix(readFileSync(`${FOLDER}/${file}`), { name: file }).matrix;
      return rows === columns && colptr ? [problem(file.replace(/\..*/, ''), rows, field === 'complex', colptr, rowind, values)] : [];
    } catch (error) {
      if (error instanceof MatrixFileError && /elemental/i.test(error.message)) return [];
      throw error;
    }
  });
}

export function sparseSuite() {
  return [...sharedMatrices(), convectionDiffusion(300, 300), convectionDiffusion(30, 30, 30)];
}

/** ‖b − A·x‖∞ / (‖A‖∞·‖x‖∞ + ‖b‖∞) */
export function backwardError(system, x) {
  const { n, complex, colptr, rowind, values, b } = system, rowSums = new Float64Array(n);
  const modulus = (v, i) => (complex ? Math.hypot(v[2 * i], v[2 * i + 1]) : Math.abs(v[i]));
  const norm = (v) => rowSums.reduce((largest, _, i) => Math.max(largest, modulus(v, i)), 0);
  for (let p = 0; p < colptr[n]; p++) rowSums[rowind[p]] += modulus(values, p);
  return norm(multiply(system, x).map((y, i) => b[i] - y)) / (rowSums.reduce((y, z) => Math.max(y, z)) * norm(x) + norm(b));
}
