import type { Arena } from '../../wasm/arena.js';
import { KernelModule } from '../../wasm/kernel-module.js';
import { BINARY } from './derived/d-columns-binary.js';

/** The exports of assembly/columns, which documents them. Arrays are byte addresses, and strides count bytes. */
interface ColumnKernels {
  gbmv(
    transposed: number, sign: number, m: number, below: number, above: number, first: number, end: number,
    alphaRe: number, alphaIm: number, a: number, lda: number, growth: number, x: number, y: number,
  ): void;
  symv(
    upper: number, sign: number, n: number, k: number, first: number, end: number,
    alphaRe: number, alphaIm: number, a: number, lda: number, growth: number, x: number, y: number,
  ): void;
  syr(
    rank: number, upper: number, sign: number, n: number, first: number, end: number,
    alphaRe: number, alphaIm: number, x: number, y: number, a: number, lda: number, growth: number,
  ): void;
}

const columns = /* @__PURE__ */ new KernelModule<ColumnKernels>(BINARY);

export function columnKernelsIn(arena: Arena): ColumnKernels | undefined {
  return columns.in(arena);
}
