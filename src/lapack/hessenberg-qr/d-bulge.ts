// Francis's implicit step with two shifts. A reflector of order three makes a bulge at the top of the block, and each next one
// moves it down by a row. Complex matrices take two shifts at a time too.
import { address, bytes } from '../../blas/wasm/d-resident.js';
import {
  abs1, add, allocate, COMPLEX, conj, divReal, fromParts, fromReal, get, im, mul, re, type Scalar, set, sub, ZERO,
} from '../../core/d-precision.js';
import { useSimd } from '../../wasm/backend.js';
import { KernelModule } from '../../wasm/kernel-module.js';
import { makeReflector } from '../orthogonal/d-reflector.js';
import type { Iterate, Shifts } from './d-iterate.js';
import { BINARY } from './derived/d-bulge-binary.js';

interface BulgeKernels {
  /**
   * Applies a reflector with the vector [1 p q] to n columns of the rows at `rows`, to m rows of the columns at `columns`, and
   * to Z. With a `reach` of 1, it has order two.
   */
  applyBulge(
    reach: number, ld: number, n: number, rows: number, m: number, columns: number, rowsZ: number, z: number, ldz: number,
    pRe: number, pIm: number, qRe: number, qIm: number, tauRe: number, tauIm: number,
  ): void;
}

const kernels = /* @__PURE__ */ new KernelModule<BulgeKernels>(BINARY);
const start = /* @__PURE__ */ allocate(3);

/** Moves bulges in the block of the rows `first` to `last`. */
export class Chaser {
  /** A step updates the rows from `top` on, and the columns up to `end`. */
  top: number;
  end: number;
  private readonly simd: BulgeKernels | undefined;
  private readonly base: number;

  constructor(private readonly H: Iterate, private readonly first: number, private readonly last: number) {
    this.top = H.isWhole ? 0 : first;
    this.end = H.isWhole ? H.n : last + 1;
    this.simd = useSimd() ? kernels.on(H.t) : undefined;
    this.base = this.simd ? address(H.t, 0) : 0;
  }

  /** Moves a bulge to row k, or makes it from the shifts. `rowsZ` rows of the three columns from `z` on take the reflector. */
  step(k: number, shifts: Shifts, z: number, ldz: number, rowsZ: number): void {
    const { H: { t, it, ldt }, top, last, simd, base } = this, reach = k + 1 < last ? 2 : 1, rows = it + k * (ldt + 1);
    const source = k > this.first ? t : this.firstColumn(shifts), head = k > this.first ? rows - ldt : 0;
    const tau = makeReflector(source, head, reach, source, head + 1, 1);
    const p = get(source, head + 1), q = reach === 2 ? get(source, head + 2) : ZERO;
    set(source, head + 1, ZERO);
    set(source, head + reach, ZERO);

    const n = this.end - k, m = Math.min(k + 3, last) + 1 - top, columns = it + top + k * ldt;
    if (simd) {
      simd.applyBulge(reach, bytes(ldt), n, base + bytes(rows), m, base + bytes(columns), rowsZ, base + bytes(z), bytes(ldz),
        re(p), im(p), re(q), im(q), re(tau), im(tau));
      return;
    }
    reflectLines(t, rows, 1, reach, n, ldt, conj(p), conj(q), conj(tau));
    reflectLines(t, columns, ldt, reach * ldt, m, 1, p, q, tau);
    reflectLines(t, z, ldz, reach * ldz, rowsZ, 1, p, q, tau);
  }

  /** A multiple of the first column of (H − shift₁)·(H − shift₂). */
  private firstColumn({ re1, im1, re2, im2 }: Shifts): Float64Array {
    const { t, it, ldt } = this.H, at = it + this.first * (ldt + 1), corner = get(t, at);
    const less1 = sub(corner, fromParts(re1, im1)), less2 = sub(corner, fromParts(re2, im2));
    const size = abs1(less2) + (COMPLEX ? 0 : Math.abs(im2)) + abs1(get(t, at + 1)) || 1, below = divReal(get(t, at + 1), size);
    const product = sub(mul(less1, divReal(less2, size)), fromReal(COMPLEX ? 0 : im1 * (im2 / size)));
    set(start, 0, add(product, mul(below, get(t, at + ldt))));
    set(start, 1, mul(below, add(less1, sub(get(t, at + ldt + 1), fromParts(re2, im2)))));
    set(start, 2, mul(below, get(t, at + ldt + 2)));
    return start;
  }
}

/** [x y z] −= (x + p·y + q·z)·tau·[1 conj(p) conj(q)], for `count` elements of each. If y and z are the same, q must be zero. */
function reflectLines(
  a: Float64Array, x: number, toY: number, toZ: number, count: number, step: number, p: Scalar, q: Scalar, tau: Scalar,
): void {
  for (let i = 0; i < count; i++, x += step) {
    const oldX = get(a, x), oldY = get(a, x + toY), oldZ = get(a, x + toZ);
    const sum = mul(tau, add(add(oldX, mul(p, oldY)), mul(q, oldZ)));
    set(a, x + toZ, sub(oldZ, mul(sum, conj(q))));
    set(a, x + toY, sub(oldY, mul(sum, conj(p))));
    set(a, x, sub(oldX, sum));
  }
}
