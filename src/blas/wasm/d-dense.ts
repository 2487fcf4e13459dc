import { type Arena, residenceOf } from '../../wasm/arena.js';
import { type Instance, KernelModule } from '../../wasm/kernel-module.js';
import { BINARY } from './derived/d-dense-binary.js';

/** The exports of assembly/dense, which documents them. Arrays are byte addresses, and strides count bytes. */
export interface DenseKernels {
  gemm(
    m: number, n: number, k: number, alphaRe: number, alphaIm: number,
    a: number, downA: number, acrossA: number, signA: number, b: number, downB: number, acrossB: number, signB: number,
    c: number, ldc: number,
  ): void;
  gemmt(
    upper: number, n: number, k: number, alphaRe: number, alphaIm: number, a: number, downA: number, acrossA: number,
    signA: number,
    b: number, downB: number, acrossB: number, signB: number, c: number, ldc: number,
  ): void;
  gemv(m: number, n: number, alphaRe: number, alphaIm: number, a: number, lda: number, x: number, incx: number, y: number): void;
  gemvTransposed(m: number, n: number, alphaRe: number, alphaIm: number, a: number, lda: number, sign: number,
    x: number, y: number, incy: number): void;
  ger(m: number, n: number, alphaRe: number, alphaIm: number, x: number, y: number, incy: number, sign: number,
    a: number, lda: number): void;
  reflect(m: number, n: number, tauRe: number, tauIm: number, v: number, head: number, tail: number, ldc: number): void;
  factorQr(m: number, n: number, steps: number, a: number, lda: number): number;
  updateByPivot(m: number, order: number, sign: number, d: number, ld: number): void;
  trsv(
    upper: number, transposed: number, sign: number, unit: number, n: number, first: number, end: number,
    a: number, lda: number, x: number,
  ): number;
  trsvTwice(
    upper: number, transposed: number, sign: number, unit: number,
    nextUpper: number, nextTransposed: number, nextSign: number, nextUnit: number, n: number, a: number, lda: number, x: number,
  ): number;
  tbsv(
    upper: number, transposed: number, sign: number, unit: number, exchanges: number, n: number, k: number,
    first: number, end: number,
    a: number, lda: number, growth: number, x: number,
  ): number;
  tbmv(
    upper: number, transposed: number, sign: number, unit: number, n: number, k: number, first: number, end: number,
    a: number, lda: number, growth: number, x: number,
  ): void;
  triangular(
    inverse: number, unit: number, order: number, vectors: number,
    l: number, downL: number, acrossL: number, sign: number, b: number, downB: number, acrossB: number,
  ): number;
  exchangeRows(n: number, a: number, lda: number, count: number): void;
  factorPanel(m: number, n: number, a: number, lda: number): number;
}

const dense = /* @__PURE__ */ new KernelModule<DenseKernels>(BINARY);

/** The SIMD kernels that can work on these arrays in place; undefined unless all are resident in one arena. */
export function kernelsFor(a: Float64Array, b = a, c = a): Instance<DenseKernels> | undefined {
  const arena = residenceOf(a);
  return arena && (b === a || residenceOf(b) === arena) && (c === a || c === b || residenceOf(c) === arena)
    ? dense.in(arena) : undefined;
}

export function kernelsIn(arena: Arena): Instance<DenseKernels> | undefined {
  return dense.in(arena);
}
