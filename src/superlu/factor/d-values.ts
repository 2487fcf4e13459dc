// The values of a factorization where WebAssembly is not used. assembly/values.ts does the same on SIMD.
import { axpy, divideBy } from '../../blas/kernels/d-vector.js';
import { abs1, add, fromParts, get, isZero, neg, set, WIDTH } from '../../core/d-precision.js';
import { LOWER, type Symbolic, UPPER } from '../kernels/state.js';
import type { Values } from '../kernels/values.js';

export class PlainValues implements Values {
  constructor(
    private readonly a: Float64Array, private readonly panel: Float64Array, private readonly lower: Float64Array,
    private readonly upper: Float64Array,
  ) {}

  clearPanel(count: number): void {
    this.panel.fill(0, 0, count * WIDTH);
  }

  addToPanel(to: number, entry: number): void {
    set(this.panel, to, add(get(this.panel, to), get(this.a, entry)));
  }

  copyToUpper(to: number, inPanel: number): void {
    set(this.upper, to, get(this.panel, inPanel));
  }

  copyToLower(to: number, inPanel: number): number {
    const value = get(this.panel, inPanel);
    set(this.lower, to, value);
    return abs1(value);
  }

  size(at: number): number {
    return abs1(get(this.lower, at));
  }

  read(array: number, at: number, part: number): number {
    return part < WIDTH ? (array === LOWER ? this.lower : array === UPPER ? this.upper : this.a)[WIDTH * at + part] : 0;
  }

  write(array: number, at: number, re: number, im: number): void {
    set(array === LOWER ? this.lower : this.upper, at, fromParts(re, im));
  }

  swap(first: number, second: number): void {
    const { lower } = this, held = get(lower, first);
    set(lower, first, get(lower, second));
    set(lower, second, held);
  }

  divideByPivot(pivot: number, count: number): void {
    divideBy(count, get(this.lower, pivot), this.lower, pivot + 1, 1);
  }

  updateByColumn({ slotOf, lsub, stride }: Symbolic, height: number, rows: number, l: number, column: number): void {
    const { panel, lower } = this, pivotRow = slotOf[lsub[rows]] * stride;
    let start = column, end = stride;
    while (start < end && isZero(get(panel, pivotRow + start))) start++;
    if (start === end) return;
    while (isZero(get(panel, pivotRow + end - 1))) end--;
    for (let i = 1; i < height; i++) {
      axpy(end - start, neg(get(lower, l + i)), panel, pivotRow + start, 1, panel, slotOf[lsub[rows + i]] * stride + start, 1);
    }
  }

  updateByBlock(s: Symbolic, width: number, height: number, rows: number, l: number, ld: number): void {
    for (let k = 0; k < width; k++) this.updateByColumn(s, height - k, rows + k, l + k * (ld + 1), 0);
  }
}
