// The QR factorization of a triangle A on top of a pentagon B, whose last l rows are an upper trapezoid. The two are
// stacked in a copy, where they are one matrix whose reflectors have a gap. With `inRows`, the user holds the adjoints.
import { copyBlock } from '../../blas/kernels/d-block.js';
import { conjugate, copy } from '../../blas/kernels/d-vector.js';
import { goodLeadingDimension } from '../../blas/wasm/d-resident-copies.js';
import type { Part } from '../../core/check/parts.js';
import { conj, from, set } from '../../core/d-precision.js';
import { letter, type Side } from '../../core/flags.js';
import { qrPaysOnSimd, reflectorsPayOnSimd } from '../orthogonal/blocking.js';
import { onAdjoint } from '../orthogonal/d-adjoint.js';
import { blockScratch } from '../orthogonal/d-block-reflector.js';
import { makeReflector, reflectColumns } from '../orthogonal/d-reflector.js';
import { applyByBlocks, type Reflectors, tailEnd } from '../orthogonal/d-reflectors.js';
import { withScratch } from '../shared/blocking/d-scratch.js';
import { finishBlock } from './d-compact.js';

/** The part of B that is referenced, where B has m rows, or with `inRows` m columns. */
export function inPentagon(inRows: boolean, m: number, l: number): Part {
  return inRows ? { below: Infinity, above: m - l } : { below: m - l, above: Infinity };
}

/** The work of tpqrt, for a B of m rows and n columns, and that of tplqt, for its adjoint. */
export function factorPentagon(
  inRows: boolean, m: number, n: number, l: number, width: number, a: Float64Array, lda: number,
  b: Float64Array, ldb: number, t: Float64Array, ldt: number,
): void {
  if (m === 0 || n === 0) return;
  const ld = goodLeadingDimension(n + m), room = ld * n;
  withScratch(qrPaysOnSimd(n + m, n), room + n + blockScratch(m + width, width, n), (stack) => {
    const tau = from(stack, room), scratch = from(tau, n), Q = belowTriangle(m, n, l, stack, 0, ld, tau, 0);
    const transfer = (direction: boolean): void => {
      for (let j = 0; j < n; j++) {
        transferColumn(direction, inRows, j + 1, a, j, lda, stack, j * ld);
        transferColumn(direction, inRows, tailEnd(Q, j) - n, b, j, ldb, stack, n + j * ld);
      }
    };
    transfer(INTO_STACK);
    for (let first = 0; first < n; first += width) {
      factorPanel(Q, first, Math.min(first + width, n));
      finishBlock(Q, first, Math.min(first + width, n), n, scratch, t, ldt);
    }
    transfer(OUT_OF_STACK);
  });
}

const INTO_STACK = true, OUT_OF_STACK = false;

/** Copies the first n elements of column j of X, or the conjugates of those of its row j, to or from the stack. */
function transferColumn(
  intoStack: boolean, inRows: boolean, n: number, x: Float64Array, j: number, ldx: number, stack: Float64Array,
  offset: number,
): void {
  const start = inRows ? j : j * ldx, step = inRows ? ldx : 1;
  if (intoStack) copy(n, x, start, step, stack, offset, 1);
  if (inRows) conjugate(n, stack, offset, 1);
  if (!intoStack) copy(n, stack, offset, 1, x, start, step);
}

/** The k reflectors whose tails lie in a pentagon of m rows. `origin` is k places before its first element. */
function belowTriangle(
  m: number, k: number, l: number, array: Float64Array, origin: number, ld: number, tau: Float64Array, ldt: number,
): Reflectors {
  return { order: k + m, k, tailStart: k, trapezoid: l, array, origin, down: 1, across: ld, tau, itau: 0, ldt };
}

function factorPanel(Q: Reflectors, first: number, end: number): void {
  const { array: a, across: ld } = Q;
  for (let j = first; j < end; j++) {
    const head = j * (ld + 1), tail = Q.k + j * ld, length = tailEnd(Q, j) - Q.k;
    const factor = makeReflector(a, head, length, a, tail, 1);
    set(Q.tau, j, factor);
    reflectColumns(conj(factor), length, a, tail, 1, end - j - 1, a, head + ld, tail + ld, ld);
  }
}

/** The work of tpmqrt, and with `inRows` that of tpmlqt. B is m×n. */
export function multiplyByPentagon(
  inRows: boolean, side: Side, trans: string, m: number, n: number, k: number, l: number, width: number,
  v: Float64Array, ldv: number, t: Float64Array, ldt: number, a: Float64Array, lda: number, b: Float64Array, ldb: number,
): void {
  if (m === 0 || n === 0 || k === 0) return;
  const left = letter(side) === 'L', adjoint = (letter(trans) === 'N') === inRows, length = left ? m : n;
  const vectors = left ? n : m;
  const rowsOfA = left ? k : m, columnsOfA = left ? n : k, ld = goodLeadingDimension(left ? k + m : m);
  const B = left ? k : k * ld, room = ld * (left ? n : k + n);
  const multiply = (tails: Float64Array, ldTails: number): void => {
    withScratch(reflectorsPayOnSimd(m, n, k), room + blockScratch(length + width, width, vectors), (stack) => {
      copyBlock(rowsOfA, columnsOfA, a, 0, lda, stack, 0, ld);
      copyBlock(m, n, b, 0, ldb, stack, B, ld);
      const Q = belowTriangle(length, k, l, tails, -k, ldTails, t, ldt);
      applyByBlocks(left, adjoint, Q, vectors, stack, 0, ld, from(stack, room), width);
      copyBlock(rowsOfA, columnsOfA, stack, 0, ld, a, 0, lda);
      copyBlock(m, n, stack, B, ld, b, 0, ldb);
    });
  };
  if (inRows) onAdjoint('in', k, length, v, ldv, multiply);
  else multiply(v, ldv);
}
