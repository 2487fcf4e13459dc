// The update of a panel by a block of L that is too small to repay packing. Up to four pivot rows of a tile stay in
// registers, and the other rows are updated where they lie. Arrays are byte addresses, and strides count bytes.
import { COMPLEX, ELEMENT, REAL, Real } from '../../wasm/assembly/precision';
import { alternate, madd, swapParts } from '../../wasm/assembly/vector';
import { Symbolic } from '../kernels/state';
import { Ints, part } from '../../wasm/assembly/platform';

/** The columns of a tile, which is two vectors wide. */
const TILE_COLUMNS: i32 = <i32>(32 / ELEMENT);

export function applyThinBlock(s: Symbolic, width: i32, height: i32, rows: Ints, l: usize, ld: usize, panel: usize): void {
  const slotOf = s.slotOf, stride = s.stride * ELEMENT, firstSlot = slotOf[rows[0]];
  for (let k = 0; k < width; k += 4, l += 4 * (ld + ELEMENT)) {
    const count = min(4, width - k), below = part(rows, k);
    for (let mask = <u32>s.maskOfSlot[firstSlot + k + count - 1], tile = panel; mask !== 0; mask >>= TILE_COLUMNS, tile += 32) {
      if ((mask & ((1 << TILE_COLUMNS) - 1)) === 0) continue;
      const top = tile + (firstSlot + k) * stride;
      if (count === 4) inline.always(applyToTile(4, height - k, below, slotOf, l, ld, tile, top, stride));
      else if (count === 3) inline.always(applyToTile(3, height - k, below, slotOf, l, ld, tile, top, stride));
      else if (count === 2) inline.always(applyToTile(2, height - k, below, slotOf, l, ld, tile, top, stride));
      else inline.always(applyToTile(1, height - k, below, slotOf, l, ld, tile, top, stride));
    }
  }
}

/** Applies `count` columns of L to one tile, whose pivot rows follow each other from `top` on. */
function applyToTile(count: i32, height: i32, rows: Ints, slotOf: Ints, l: usize, ld: usize, tile: usize, top: usize, stride: usize): void {
  const a0 = v128.load(top), b0 = v128.load(top, 16);
  let a1 = a0, b1 = b0, a2 = a0, b2 = b0, a3 = a0, b3 = b0;
  if (count > 1) {
    inline.always(updateRow(1, top += stride, l + ELEMENT, ld, a0, b0, a1, b1, a2, b2, a3, b3));
    a1 = v128.load(top); b1 = v128.load(top, 16);
  }
  if (count > 2) {
    inline.always(updateRow(2, top += stride, l + 2 * ELEMENT, ld, a0, b0, a1, b1, a2, b2, a3, b3));
    a2 = v128.load(top); b2 = v128.load(top, 16);
  }
  if (count > 3) {
    inline.always(updateRow(3, top += stride, l + 3 * ELEMENT, ld, a0, b0, a1, b1, a2, b2, a3, b3));
    a3 = v128.load(top); b3 = v128.load(top, 16);
  }
  for (let i = count; i < height; i++) {
    inline.always(updateRow(count, tile + slotOf[rows[i]] * stride, l + i * ELEMENT, ld, a0, b0, a1, b1, a2, b2, a3, b3));
  }
}

/** The tile of a row loses `count` elements of a row of L times the pivot rows, whose low halves are a, and high halves b. */
export function updateRow(
  count: i32, row: usize, l: usize, ld: usize, a0: v128, b0: v128, a1: v128, b1: v128, a2: v128, b2: v128, a3: v128, b3: v128,
): void {
  let low = inline.always(combine(count, l, ld, a0, a1, a2, a3)), high = inline.always(combine(count, l, ld, b0, b1, b2, b3));
  if (COMPLEX) {
    low = madd(low, swapParts(inline.always(combine(count, l + REAL, ld, a0, a1, a2, a3))), alternate(-1, 1));
    high = madd(high, swapParts(inline.always(combine(count, l + REAL, ld, b0, b1, b2, b3))), alternate(-1, 1));
  }
  v128.store(row, v128.sub<Real>(v128.load(row), low));
  v128.store(row, v128.sub<Real>(v128.load(row, 16), high), 16);
}

/** The sum of `count` vectors, each times a real number of a row of L. */
function combine(count: i32, l: usize, ld: usize, u0: v128, u1: v128, u2: v128, u3: v128): v128 {
  let sum = v128.mul<Real>(u0, v128.load_splat<Real>(l));
  if (count > 1) sum = madd(sum, u1, v128.load_splat<Real>(l + ld));
  if (count > 2) sum = madd(sum, u2, v128.load_splat<Real>(l + 2 * ld));
  return count > 3 ? madd(sum, u3, v128.load_splat<Real>(l + 3 * ld)) : sum;
}
