import { useSimd } from '../../../wasm/backend.js';
import { type Instance, KernelModule } from '../../../wasm/kernel-module.js';
import { BINARY } from './derived/d-rotations-binary.js';

/** The exports of assembly/rotations, which documents them. */
interface RotationKernels {
  applyLog(m: number, a: number, lda: number, end: number): void;
  combine(m: number, x: number, y: number, p: number, qRe: number, qIm: number, rRe: number, rIm: number, s: number): void;
  innerProduct(m: number, x: number, y: number): void;
}

const rotations = /* @__PURE__ */ new KernelModule<RotationKernels>(BINARY);

/** The SIMD kernels that can work on this array in place, if that `pays` and it is resident. */
export function rotationKernelsFor(pays: boolean, a: Float64Array): Instance<RotationKernels> | undefined {
  return useSimd(pays) ? rotations.on(a) : undefined;
}
