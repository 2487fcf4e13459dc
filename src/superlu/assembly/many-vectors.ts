// The steps of a substitution on many vectors. They lie row by row at x, and a row has `stride` bytes: whole tiles of four
// SIMD vectors. A column is `count` elements at `a`. Arrays of values are byte addresses.
import { Ints } from '../../wasm/assembly/platform';
import { COMPLEX, ELEMENT, Real } from '../../wasm/assembly/precision';
import { alternate, imaginary, maddScalar, splat } from '../../wasm/assembly/vector';
import { updateRow } from './thin-update';

/** X(rows) −= column·known, where `known` is a row. */
export function scatterRows(count: i32, a: usize, rows: Ints, x: usize, stride: usize, known: usize): void {
  for (const end = x + stride; x < end; x += 64, known += 64) {
    const k0 = v128.load(known), k1 = v128.load(known, 16), k2 = v128.load(known, 32), k3 = v128.load(known, 48);
    for (let i = 0, at = a; i < count; i++, at += ELEMENT) {
      const row = x + rows[i] * stride, re = splat(-load<Real>(at)), im = COMPLEX ? alternate(imaginary(at), -imaginary(at)) : re;
      v128.store(row, maddScalar(v128.load(row), k0, re, im));
      v128.store(row, maddScalar(v128.load(row, 16), k1, re, im), 16);
      v128.store(row, maddScalar(v128.load(row, 32), k2, re, im), 32);
      v128.store(row, maddScalar(v128.load(row, 48), k3, re, im), 48);
    }
  }
}

/** The same for four columns, `ld` bytes apart, and four known rows that follow each other: a product of two blocks. */
export function scatterBlock(count: i32, a: usize, ld: usize, rows: Ints, x: usize, stride: usize, known: usize): void {
  for (const end = x + stride; x < end; x += 32, known += 32) {
    const second = known + stride, third = second + stride, fourth = third + stride;
    const a0 = v128.load(known), b0 = v128.load(known, 16), a1 = v128.load(second), b1 = v128.load(second, 16);
    const a2 = v128.load(third), b2 = v128.load(third, 16), a3 = v128.load(fourth), b3 = v128.load(fourth, 16);
    for (let i = 0; i < count; i++) inline.always(updateRow(4, x + rows[i] * stride, a + i * ELEMENT, ld, a0, b0, a1, b1, a2, b2, a3, b3));
  }
}

/** unknown −= columnᵀ·X(rows), where `unknown` is a row. */
export function gatherRows(count: i32, a: usize, rows: Ints, x: usize, stride: usize, unknown: usize): void {
  for (const end = x + stride; x < end; x += 64, unknown += 64) {
    let s0 = v128.load(unknown), s1 = v128.load(unknown, 16), s2 = v128.load(unknown, 32), s3 = v128.load(unknown, 48);
    for (let i = 0, at = a; i < count; i++, at += ELEMENT) {
      const row = x + rows[i] * stride, re = splat(-load<Real>(at)), im = COMPLEX ? alternate(imaginary(at), -imaginary(at)) : re;
      s0 = maddScalar(s0, v128.load(row), re, im);
      s1 = maddScalar(s1, v128.load(row, 16), re, im);
      s2 = maddScalar(s2, v128.load(row, 32), re, im);
      s3 = maddScalar(s3, v128.load(row, 48), re, im);
    }
    v128.store(unknown, s0); v128.store(unknown, s1, 16); v128.store(unknown, s2, 32); v128.store(unknown, s3, 48);
  }
}
