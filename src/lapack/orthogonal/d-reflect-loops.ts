/** C −= tau·[1; v]·[1; v]ᵀ·C in TypeScript, for three columns at a time, which share their loads of v. */
export function reflectLoops(
  tau: number, n: number, v: Float64Array, iv: number, incv: number, vectors: number, c: Float64Array, head: number, tail: number, ldc: number,
): void {
  for (let j = 0; j < vectors; j += 3, head += 3 * ldc, tail += 3 * ldc) {
    // The last column stands in for any beyond it, so each step reads all three before it writes one.
    const second = j + 1 < vectors ? ldc : 0, third = j + 2 < vectors ? 2 * ldc : second, end = tail + n;
    const h0 = c[head], h1 = c[head + second], h2 = c[head + third];
    let sum0 = h0, sum1 = h1, sum2 = h2;
    for (let p = tail, q = iv; p < end; p++, q += incv) {
      const x = v[q];
      sum0 += x * c[p]; sum1 += x * c[p + second]; sum2 += x * c[p + third];
    }
    const w0 = tau * sum0, w1 = tau * sum1, w2 = tau * sum2;
    c[head] = h0 - w0; c[head + second] = h1 - w1; c[head + third] = h2 - w2;
    for (let p = tail, q = iv; p < end; p++, q += incv) {
      const x = v[q], c0 = c[p], c1 = c[p + second], c2 = c[p + third];
      c[p] = c0 - x * w0; c[p + second] = c1 - x * w1; c[p + third] = c2 - x * w2;
    }
  }
}
