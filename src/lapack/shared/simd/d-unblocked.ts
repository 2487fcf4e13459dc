import { useSimd } from '../../../wasm/backend.js';
import { type Instance, KernelModule } from '../../../wasm/kernel-module.js';
import { BINARY } from './derived/d-unblocked-binary.js';

/** The exports of assembly/unblocked, which documents them. */
export interface UnblockedKernels {
  lu(m: number, n: number, kl: number, ku: number, steps: number, a: number, lda: number): number;
  cholesky(upper: number, n: number, kd: number, steps: number, a: number, lda: number): number;
  invert(upper: number, unit: number, n: number, a: number, lda: number): number;
  square(upper: number, n: number, a: number, lda: number): void;
  largest(n: number, x: number, step: number): number;
  swap(n: number, sign: number, x: number, xStep: number, y: number, yStep: number): void;
  scatter(n: number, sign: number, x: number, y: number, step: number): void;
  copy(n: number, sign: number, x: number, y: number): void;
  divideByOne(m: number, d: number): number;
  mixColumns(
    m: number, x: number, y: number, pRe: number, pIm: number, qRe: number, qIm: number, rRe: number, rIm: number,
    sRe: number, sIm: number,
  ): void;
}

/** The most steps that one call may take, and the most diagonals that Cholesky's may have. */
export const KERNEL_LIMIT = 256;

const unblocked = /* @__PURE__ */ new KernelModule<UnblockedKernels>(BINARY);

/** The SIMD kernels that can work on this array in place; undefined unless it is resident. */
export function unblockedKernelsFor(a: Float64Array): Instance<UnblockedKernels> | undefined {
  return useSimd() ? unblocked.on(a) : undefined;
}
