import { KernelModule } from '../../wasm/kernel-module.js';
import { BINARY } from './derived/d-planes-binary.js';

/** The export of assembly/planes, which documents it. */
export interface PlaneKernels {
  replay(log: number, end: number, shifts: number, count: number, x: number, along: number, across: number): void;
}

const planes = /* @__PURE__ */ new KernelModule<PlaneKernels>(BINARY);

/** The SIMD kernels that can work on this array in place, if it is resident. */
export function planeKernelsFor(a: Float64Array): PlaneKernels | undefined {
  return planes.on(a);
}
