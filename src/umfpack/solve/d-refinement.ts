// Iterative refinement, after Arioli, Demmel and Duff, "Solving sparse linear systems with sparse backward error".
// @twins z
import { abs1, add, conjIf, get, mul, set, sub, ULP, WIDTH } from '../../core/d-precision.js';
import type { Pattern } from '../../ordering/pattern.js';
import { read, type Values, valuesOf, write } from '../d-values.js';
import type { Factors } from '../objects.js';
import { substitute } from './d-substitute.js';
import type { System } from './systems.js';

export interface Refinement {
  readonly taken: number;
  readonly attempted: number;
  readonly omega1: number;
  readonly omega2: number;
}

/** r := b - op(A)·x and weight := |op(A)|·|x|; `norms` gets the 1-norms of the rows of op(A). */
function residual(
  { transposed, conjugated }: System, { columns: n, colptr, rowind }: Pattern, a: Values, x: Values, b: Values,
  r: Float64Array, weight: Float64Array, norms: Float64Array,
): void {
  for (let i = 0; i < n; i++) {
    set(r, i, read(b, i));
    weight[i] = norms[i] = 0;
  }
  for (let j = 0; j < n; j++) {
    for (let p = colptr[j], end = colptr[j + 1]; p < end; p++) {
      const row = transposed ? j : rowind[p], entry = conjIf(read(a, p), conjugated), term = mul(entry, read(x, transposed ? rowind[p] : j));
      set(r, row, sub(get(r, row), term));
      weight[row] += abs1(term);
      norms[row] += abs1(entry);
    }
  }
}

/** ω₁ measures the rows where |A|·|x| + |b| stands clear of rounding errors, and ω₂ the others. */
function backwardErrors(n: number, x: Values, b: Values, r: Float64Array, weight: Float64Array, norms: Float64Array): [number, number] {
  let largest = 0, omega1 = 0, omega2 = 0;
  for (let i = 0; i < n; i++) largest = Math.max(largest, abs1(read(x, i)));
  for (let i = 0; i < n; i++) {
    const size = abs1(read(b, i)), error = abs1(get(r, i)), bound = norms[i] * largest;
    if (weight[i] + size > 1000 * n * ULP * (bound + size)) omega1 = Math.max(omega1, error / (weight[i] + size));
    else if (error !== 0) omega2 = Math.max(omega2, error / (weight[i] + bound));
  }
  return [omega1, omega2];
}

/** Improves x by up to `steps` steps. `work` has 3·n elements and 2·n reals. */
export function refine(system: System, factors: Factors, pattern: Pattern, a: Values, x: Values, b: Values, steps: number, work: Float64Array): Refinement {
  const n = factors.rows, part = WIDTH * n, r = work.subarray(part), previous = work.subarray(2 * part), correction = valuesOf(r, null);
  const weight = work.subarray(3 * part), norms = work.subarray(3 * part + n);
  let best = { taken: 0, attempted: 0, omega1: Infinity, omega2: Infinity };
  for (let step = 0; ; step++) {
    residual(system, pattern, a, x, b, r, weight, norms);
    const [omega1, omega2] = backwardErrors(n, x, b, r, weight, norms), omega = omega1 + omega2, before = best.omega1 + best.omega2;
    if (step > 0 && !(omega <= before)) {
      for (let i = 0; i < n; i++) write(x, i, get(previous, i));
      return { ...best, attempted: step };
    }
    best = { taken: step, attempted: step, omega1, omega2 };
    if (step === steps || !(omega >= ULP && omega <= before / 2)) return best;
    substitute(system, factors, correction, correction, work);
    for (let i = 0; i < n; i++) {
      set(previous, i, read(x, i));
      write(x, i, add(read(x, i), get(r, i)));
    }
  }
}
