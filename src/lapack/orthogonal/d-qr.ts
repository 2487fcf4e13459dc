// The QR factorization, and the forming of its Q.
import { setToIdentity } from '../../blas/kernels/d-block.js';
import { copy, fill, scal } from '../../blas/kernels/d-vector.js';
import { kernelsFor } from '../../blas/wasm/d-dense.js';
import { cellsOf } from '../../blas/wasm/d-free-space.js';
import { operand, type Operand } from '../../blas/wasm/d-resident-copies.js';
import { address, bytes } from '../../blas/wasm/d-resident.js';
import { conj, get, neg, ONE, set, sub, ZERO } from '../../core/d-precision.js';
import { ADJOINT, LEFT, PLAIN } from '../../core/flags.js';
import { useSimd } from '../../wasm/backend.js';
import { withScratchBeside } from '../shared/blocking/d-scratch.js';
import { blockWidth, qrPaysOnSimd, reflectorsPayOnSimd } from './blocking.js';
import { blockScratch } from './d-block-reflector.js';
import { makeReflector, reflectColumns } from './d-reflector.js';
import { applyByBlocks, applyReflectors, gatherBlock, inColumns } from './d-reflectors.js';

/** A panel this narrow is not halved again. */
const LEAF_WIDTH = 8;
/** The factors tau that one call of the SIMD kernel can hand back. */
const MAX_STEPS = 256;

/** A = Q·R, as geqrf leaves it, `width` columns at a time. */
export function factorQr(
  m: number, n: number, a: Float64Array, ia: number, lda: number, tau: Float64Array, itau: number,
  width = blockWidth('GEQRF', m, n), nonNegative = false,
): void {
  if (m === 0 || n === 0) return;
  const pays = qrPaysOnSimd(m, n);
  if (width === 1 && !useSimd(pays)) factorByColumns(m, n, a, ia, lda, tau, itau, nonNegative);
  else if (m >= n || qrPaysOnSimd(m, m)) factorOnCopy(pays, operand('inout', m, n, a, ia, lda), tau, itau, width, nonNegative);
  else { // a small square must round the same whether or not columns follow it, as they do when ggev wants vectors
    factorQr(m, m, a, ia, lda, tau, itau, 1, nonNegative);
    applyReflectors(LEFT, ADJOINT, inColumns(m, m, a, ia, lda, tau, itau), n - m, a, ia + m * lda, lda, width);
  }
}

function factorOnCopy(
  pays: boolean, matrix: Operand, tau: Float64Array, itau: number, width: number, nonNegative: boolean,
): void {
  const { rows: m, columns: n } = matrix;
  withScratchBeside(pays, matrix, width === 1 ? 0 : blockScratch(m, width, n),
    (A, scratch) => factorByPanels(m, n, A.array, A.offset, A.ld, tau, itau, scratch, width, nonNegative));
}

function factorByColumns(
  m: number, n: number, a: Float64Array, ia: number, lda: number, tau: Float64Array, itau: number, nonNegative: boolean,
): void {
  const steps = Math.min(m, n), simd = useSimd(m > 4) && !nonNegative ? kernelsFor(a) : undefined;
  for (let j = 0; j < steps; j++) {
    const done = simd?.factorQr(m - j, n - j, Math.min(steps - j, MAX_STEPS), address(a, ia + j * (lda + 1)), bytes(lda)) ?? 0;
    if (simd) copy(done, cellsOf(simd.arena), 0, 1, tau, itau + j, 1);
    if ((j += done) === steps) return;

    const head = ia + j * (lda + 1); // of a column that the kernel leaves
    const factor = makeReflector(a, head, m - j - 1, a, head + 1, 1, nonNegative);
    set(tau, itau + j, factor);
    reflectColumns(conj(factor), m - j - 1, a, head + 1, 1, n - j - 1, a, head + lda, head + lda + 1, lda);
  }
}

/** Each panel is factored in the same way, by narrower panels, as in Elmroth and Gustavson's recursive QR. */
function factorByPanels(
  m: number, n: number, a: Float64Array, ia: number, lda: number, tau: Float64Array, itau: number,
  scratch: Float64Array, width: number, nonNegative: boolean,
): void {
  if (width === 1) {
    factorByColumns(m, n, a, ia, lda, tau, itau, nonNegative);
    return;
  }
  for (let j = 0, steps = Math.min(m, n); j < steps; j += width) {
    const k = Math.min(width, steps - j), panel = ia + j * (lda + 1);
    const narrower = k <= LEAF_WIDTH ? 1 : Math.ceil(k / (2 * LEAF_WIDTH)) * LEAF_WIDTH;
    factorByPanels(m - j, k, a, panel, lda, tau, itau + j, scratch, narrower, nonNegative);
    applyByBlocks(LEFT, ADJOINT, inColumns(m - j, k, a, panel, lda, tau, itau + j), n - j - k, a, panel + k * lda, lda,
      scratch, width);
  }
}

/** Overwrites k reflectors with the first n columns of their product, `width` at a time. */
export function formQ(
  m: number, n: number, k: number, a: Float64Array, lda: number, tau: Float64Array, width: number, ia = 0, itau = 0,
): void {
  const pays = reflectorsPayOnSimd(m, n, k);
  setToIdentity(m, k, n, a, ia, lda);
  if (width === 1 && !useSimd(pays)) formByColumns(m, n, k, a, ia, lda, tau, itau);
  else formOnCopy(pays, operand('inout', m, n, a, ia, lda), k, tau, itau, width);
}

function formOnCopy(pays: boolean, matrix: Operand, k: number, tau: Float64Array, itau: number, width: number): void {
  const { rows: m, columns: n } = matrix;
  withScratchBeside(pays, matrix, width === 1 ? 0 : blockScratch(m, width, n), ({ array, offset, ld }, scratch) => {
    if (width === 1) formByColumns(m, n, k, array, offset, ld, tau, itau);
    // From the last block to the first, each meets only the rows and columns from its own on.
    else for (let first = Math.floor((k - 1) / width) * width; first >= 0; first -= width) {
      const end = Math.min(first + width, k);
      const { block } = gatherBlock(inColumns(m, k, array, offset, ld, tau, itau), first, end, scratch);
      setToIdentity(m, first, end, array, offset, ld);
      block.apply(LEFT, PLAIN, n - first, array, offset + first * (ld + 1), ld);
    }
  });
}

function formByColumns(
  m: number, n: number, k: number, a: Float64Array, ia: number, lda: number, tau: Float64Array, itau: number,
): void {
  for (let j = k - 1; j >= 0; j--) {
    const head = ia + j * (lda + 1), factor = get(tau, itau + j);
    reflectColumns(factor, m - j - 1, a, head + 1, 1, n - j - 1, a, head + lda, head + lda + 1, lda);
    fill(j, ZERO, a, head - j, 1); // column j of H(j) is e − tau·v
    set(a, head, sub(ONE, factor));
    scal(m - j - 1, neg(factor), a, head + 1, 1);
  }
}
