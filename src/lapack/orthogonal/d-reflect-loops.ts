import { add, conj, get, mul, type Scalar, set, sub } from '../../core/d-precision.js';

/** C −= tau·[1; v]·[1; v]ᴴ·C in TypeScript, for two columns at a time, which share their loads of v. */
export function reflectLoops(
  tau: Scalar, n: number, v: Float64Array, iv: number, incv: number,
  vectors: number, c: Float64Array, head: number, tail: number, ldc: number,
): void {
  for (; vectors >= 2; vectors -= 2, head += 2 * ldc, tail += 2 * ldc) {
    let left = get(c, head), right = get(c, head + ldc);
    // @unroll 2
    for (let p = tail, q = iv; p < tail + n; p++, q += incv) {
      const x = conj(get(v, q));
      left = add(left, mul(x, get(c, p)));
      right = add(right, mul(x, get(c, p + ldc)));
    }
    left = mul(tau, left);
    right = mul(tau, right);
    set(c, head, sub(get(c, head), left));
    set(c, head + ldc, sub(get(c, head + ldc), right));
    // @unroll 2
    for (let p = tail, q = iv; p < tail + n; p++, q += incv) {
      const x = get(v, q);
      set(c, p, sub(get(c, p), mul(x, left)));
      set(c, p + ldc, sub(get(c, p + ldc), mul(x, right)));
    }
  }
  if (vectors === 0) return;
  let w = get(c, head);
  // @unroll 2
  for (let p = tail, q = iv; p < tail + n; p++, q += incv) w = add(w, mul(conj(get(v, q)), get(c, p)));
  w = mul(tau, w);
  set(c, head, sub(get(c, head), w));
  // @unroll 2
  for (let p = tail, q = iv; p < tail + n; p++, q += incv) set(c, p, sub(get(c, p), mul(get(v, q), w)));
}
