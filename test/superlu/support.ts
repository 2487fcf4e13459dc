// Sparse matrices for the tests, from and to lists of rows.
import * as lib from 'lapack-ts';
import { expect } from 'vitest';
import { build, columnsOf, complex, map, modulus, norm, op, product, ratio } from '../support/matrix.js';
import { randomNumbers } from '../support/precisions.js';

export const typeOf = (p) => 'sdcz'.indexOf(p.prefix);
export const range = (n) => Array.from({ length: n }, (_, i) => i);
export const sorted = (list) => [...list].sort((x, y) => x - y);
export const optionsWith = (fields = {}) => Object.assign(new lib.superlu_options_t(), fields);

export function compressed(p, m, n, pointers, indices, values, Stype = lib.SLU_NC) {
  const A = new lib.SuperMatrix(), create = Stype === lib.SLU_NC ? p.lib.Create_CompCol_Matrix : p.lib.Create_CompRow_Matrix;
  create(A, m, n, indices.length, p.vector(values), Int32Array.from(indices), Int32Array.from(pointers), Stype, typeOf(p), lib.SLU_GE);
  return A;
}

export function sparse(p, rows, Stype = lib.SLU_NC) {
  const pointers = [0], indices = [], values = [];
  for (const line of Stype === lib.SLU_NC ? op('T', rows) : rows) {
    line.forEach((x, i) => modulus(complex(x)) !== 0 && indices.push(i) && values.push(x));
    pointers.push(indices.length);
  }
  return compressed(p, rows.length, columnsOf(rows), pointers, indices, values, Stype);
}

export function dense(p, rows, ld = rows.length + 1) {
  const B = new lib.SuperMatrix();
  p.lib.Create_Dense_Matrix(B, rows.length, columnsOf(rows), p.store(rows, ld), ld, lib.SLU_DN, typeOf(p), lib.SLU_GE);
  return B;
}

export const rowsOf = (p, B) => p.load(B.Store.nzval, B.nrow, B.ncol, B.Store.lda);

/** A random pattern around a hidden diagonal, so that it is not singular by its structure. */
export function randomSparse(p, m, n, density, seed) {
  const next = randomNumbers(seed + 7), shift = seed % 2 === 0 ? 0 : seed % m;
  return map(p.random(m, n, seed), (x, i, j) => (i === (j + shift) % m || Math.abs(next()) < density ? x : 0));
}

/** L and U as lists of rows, found as a C program finds them. Checks the counts and the layout on the way. */
export function walkFactors(p, L, U) {
  const l = L.Store, u = U.Store, lower = build(L.nrow, L.ncol, (i, j) => Number(i === j)), upper = build(U.nrow, U.ncol, () => 0);
  const at = (values, i) => ({ re: values[p.width * i], im: p.isComplex ? values[2 * i + 1] : 0 });
  let inL = 0, inU = u.colptr[U.ncol], isSound = l.sup_to_col[l.nsuper + 1] === L.ncol;
  for (let s = 0; s <= l.nsuper; s++) {
    const first = l.sup_to_col[s], rows = l.rowind.subarray(l.rowind_colptr[first], l.rowind_colptr[first + 1]);
    isSound &&= new Set(rows).size === rows.length;
    for (let j = first; j < l.sup_to_col[s + 1]; j++) {
      isSound &&= l.col_to_sup[j] === s && rows[j - first] === j && l.nzval_colptr[j + 1] - l.nzval_colptr[j] === rows.length;
      rows.forEach((i, k) => { (i > j ? lower : upper)[i][j] = at(l.nzval, l.nzval_colptr[j] + k); });
      inL += rows.length - (j - first);
      inU += j - first + 1;
      for (let q = u.colptr[j]; q < u.colptr[j + 1]; q++) {
        isSound &&= u.rowind[q] < first;
        upper[u.rowind[q]][j] = at(u.nzval, q);
      }
    }
  }
  expect([isSound, l.nnz, u.nnz]).toEqual([true, inL, inU]);
  return { lower, upper };
}

/** The test ratio of Pr·A·Pc = L·U. */
export function factorRatio(p, rows, { L, U, perm_r, perm_c }) {
  const { lower, upper } = walkFactors(p, L, U), LU = product(lower, upper);
  expect([sorted(perm_r), sorted(perm_c)]).toEqual([range(rows.length), range(columnsOf(rows))]);
  return ratio(map(rows, (_, i, j) => LU[perm_r[i]][perm_c[j]]), rows, p.eps, rows.length * norm('1', rows));
}

/** The arguments of gssvx, in their order, as the fields of an object. */
export function expertCall(p, A, B, options = {}) {
  const n = A.ncol, nrhs = B.ncol;
  return {
    options: optionsWith(options), A, perm_c: p.integers(n), perm_r: p.integers(n), etree: p.integers(n), equed: lib.ref('?'),
    R: p.reals(n), C: p.reals(n), L: new lib.SuperMatrix(), U: new lib.SuperMatrix(), work: null, lwork: 0,
    B, X: dense(p, build(n, nrhs, () => 0)), growth: lib.ref(-1), rcond: lib.ref(-1), ferr: p.reals(nrhs), berr: p.reals(nrhs),
    Glu: new lib.GlobalLU_t(), mem_usage: new lib.mem_usage_t(), stat: new lib.SuperLUStat_t(),
  };
}

export const gssvx = (p, call) => p.lib.gssvx(...Object.values(call));

export function gssv(p, A, B, options = {}) {
  const call = expertCall(p, A, B, options);
  return { ...call, info: p.lib.gssv(call.options, A, call.perm_c, call.perm_r, call.L, call.U, B, call.stat) };
}
