// The orthogonal matrix U of order 3 or 4 that exchanges two blocks, applied to the rest of a Schur form.
// @twins s

/**
 * x := Uᵀ·x for `count` vectors of `order` elements. The elements lie `gap` apart, and the vectors `step` apart. U has
 * leading dimension 4.
 */
export function transformShortVectors(
  order: number, u: ArrayLike<number>, count: number, a: Float64Array, at: number, gap: number, step: number,
): void {
  const u00 = u[0], u01 = u[4], u02 = u[8], u03 = u[12];
  const u10 = u[1], u11 = u[5], u12 = u[9], u13 = u[13];
  const u20 = u[2], u21 = u[6], u22 = u[10], u23 = u[14];
  const u30 = u[3], u31 = u[7], u32 = u[11], u33 = u[15];
  for (let i = 0; i < count && order === 3; i++, at += step) {
    const second = at + gap, third = second + gap, x = a[at], y = a[second], z = a[third];
    a[at] = x * u00 + y * u10 + z * u20;
    a[second] = x * u01 + y * u11 + z * u21;
    a[third] = x * u02 + y * u12 + z * u22;
  }
  for (let i = 0; i < count && order === 4; i++, at += step) {
    const second = at + gap, third = second + gap, fourth = third + gap;
    const w = a[at], x = a[second], y = a[third], z = a[fourth];
    a[at] = w * u00 + x * u10 + y * u20 + z * u30;
    a[second] = w * u01 + x * u11 + y * u21 + z * u31;
    a[third] = w * u02 + x * u12 + y * u22 + z * u32;
    a[fourth] = w * u03 + x * u13 + y * u23 + z * u33;
  }
}
