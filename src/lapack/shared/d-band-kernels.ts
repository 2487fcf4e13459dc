import { type Instance, KernelModule } from '../../wasm/kernel-module.js';
import { BINARY } from './derived/d-band-binary.js';

/** The exports of assembly/band, which documents them. */
interface BandKernels {
  lu(m: number, n: number, kl: number, ku: number, steps: number, a: number, lda: number): number;
  cholesky(upper: number, n: number, kd: number, steps: number, a: number, lda: number): number;
}

/** The most steps that one call may take, and the most diagonals that Cholesky's may have. */
export const KERNEL_LIMIT = 256;

const band = /* @__PURE__ */ new KernelModule<BandKernels>(BINARY);

/** The SIMD kernels that can work on this array in place; undefined unless it is resident. */
export function bandKernelsFor(a: Float64Array): Instance<BandKernels> | undefined {
  return band.on(a);
}
