// The update of a panel by a block of L, as a triangular solve and a product. Only the columns that have a segment take
// part. They are packed into tiles, two vectors wide, in the order in which their segments start, so that a tile can skip
// the zeros above its first segment. Arrays are byte addresses, and strides count bytes.
import { packedTile, stridedTile } from '../../blas/wasm/assembly/dense/tile';
import { COMPLEX, ELEMENT, REAL, Real } from '../../wasm/assembly/precision';
import { alternate, copyElement, imaginary, maddScalar, splat, swapParts } from '../../wasm/assembly/vector';
import { Symbolic } from '../kernels/state';
import { STRIP_ROWS, WIDE_PANEL } from '../kernels/tuning';
import { Ints, part } from '../../wasm/assembly/platform';

/** The bytes of a row of a tile, and those that it takes when packed: a complex row is packed as u, then i·u. */
const TILE: usize = 32;
const PACKED: usize = COMPLEX ? 2 * TILE : TILE;
const TILE_COLUMNS: i32 = <i32>(TILE / ELEMENT);
/** The bytes of four rows of a column of L. */
const QUAD: usize = 4 * ELEMENT;
const WIDE_ROW: usize = WIDE_PANEL * ELEMENT;
/** In the scratch area: each column's place in a row of the panel; its first row; a spare row; four rows of products; the tiles. */
const PLACES: usize = 0, STARTS: usize = 4 * WIDE_PANEL, SPARE_ROW: usize = 8 * WIDE_PANEL;
const PRODUCTS: usize = SPARE_ROW + WIDE_ROW, TILES: usize = PRODUCTS + 4 * WIDE_ROW;
/** From this many multiplications for each row, a strip of L is worth packing. */
const WORTH_PACKING = 256;
/** The columns of L that are read side by side. They come from main memory, which serves several streams faster than one. */
const STREAMS = 8;

export function applyBlock(s: Symbolic, width: i32, height: i32, rows: Ints, l: usize, ld: usize, panel: usize, scratch: usize): void {
  const slotOf = s.slotOf, stride = s.stride * ELEMENT, top = panel + slotOf[rows[0]] * stride, tileSize = width * PACKED;
  const columns = listColumns(part(s.maskOfSlot, slotOf[rows[0]]), width, scratch);
  solveTriangle(width, columns, l, ld, top, stride, scratch);

  const strip = scratch + TILES + (columns + TILE_COLUMNS - 1) / TILE_COLUMNS * tileSize;
  const packs = columns > TILE_COLUMNS && width * columns >= WORTH_PACKING;
  for (let i = width; i < height; i += 4) {
    const inStrip = (i - width) & (STRIP_ROWS - 1);
    if (packs && inStrip === 0) packStrip(min(STRIP_ROWS, height - i), width, l + i * ELEMENT, ld, strip);
    const quad = strip + (inStrip >> 2) * quadSizeOf(width); // rows past the end of L give products that go to the spare row
    for (let c = 0, u = scratch + TILES; c < columns; c += TILE_COLUMNS, u += tileSize) {
      const start = load<i32>(scratch + 4 * c, STARTS), depth = width - start, products = scratch + PRODUCTS + c * ELEMENT;
      clearTile(products);
      if (packs) packedTile(COMPLEX ? 2 * depth : depth, u + start * PACKED, quad + start * QUAD, 1, products, WIDE_ROW, TILE, 4);
      else inline.always(multiplyInPlace(4, depth, 1, l + start * ld + i * ELEMENT, ld, u + start * PACKED, products, WIDE_ROW));
    }
    const spare = scratch + SPARE_ROW;
    subtractProducts(columns, scratch, panel + slotOf[rows[i]] * stride, i + 1 < height ? panel + slotOf[rows[i + 1]] * stride : spare,
      i + 2 < height ? panel + slotOf[rows[i + 2]] * stride : spare, i + 3 < height ? panel + slotOf[rows[i + 3]] * stride : spare);
  }
}

/** Lists the columns whose bits appear in the masks of the pivot rows, and returns their number. */
function listColumns(masks: Ints, width: i32, scratch: usize): i32 {
  const all = masks[width - 1];
  let count = 0;
  for (let k = 0, seen = 0; seen !== all; seen = masks[k++]) {
    for (let fresh = masks[k] & ~seen; fresh !== 0; fresh &= fresh - 1, count++) {
      store<i32>(scratch + 4 * count, ctz(fresh) * <i32>ELEMENT, PLACES);
      store<i32>(scratch + 4 * count, k, STARTS);
    }
  }
  return count;
}

/** Packs the pivot rows, from `top` on, into tiles, solves with the unit triangle there, and copies the result back. */
function solveTriangle(width: i32, columns: i32, l: usize, ld: usize, top: usize, stride: usize, scratch: usize): void {
  const zero = splat(0);
  for (let c = 0, u = scratch + TILES; c < columns; c += TILE_COLUMNS, u += width * PACKED) {
    const start = load<i32>(scratch + 4 * c, STARTS), lanes = min(TILE_COLUMNS, columns - c);
    if (lanes < TILE_COLUMNS) for (let k = start; k < width; k++) storeRow(u + k * PACKED, zero, zero);
    for (let lane = 0; lane < lanes; lane++) {
      const column = top + load<u32>(scratch + 4 * (c + lane), PLACES);
      for (let k = start; k < width; k++) copyElement(u + k * PACKED + lane * ELEMENT, column + k * stride);
    }
    for (let first = start; first < width; first += 4) {
      const end = min(first + 4, width);
      if (first > start) multiplyInPlace(end - first, first - start, -1, l + start * ld + first * ELEMENT, ld, u + start * PACKED,
        u + first * PACKED, PACKED);
      for (let i = first; i < end; i++) {
        let low = v128.load(u + i * PACKED), high = v128.load(u + i * PACKED, 16);
        for (let k = first; k < i; k++) {
          const at = l + k * ld + i * ELEMENT, re = splat(-load<Real>(at)), im = COMPLEX ? alternate(imaginary(at), -imaginary(at)) : re;
          low = maddScalar(low, v128.load(u + k * PACKED), re, im);
          high = maddScalar(high, v128.load(u + k * PACKED, 16), re, im);
        }
        storeRow(u + i * PACKED, low, high);
      }
    }
    for (let lane = 0; lane < lanes; lane++) {
      const column = top + load<u32>(scratch + 4 * (c + lane), PLACES);
      for (let k = start + 1; k < width; k++) copyElement(column + k * stride, u + k * PACKED + lane * ELEMENT);
    }
  }
}

function storeRow(u: usize, low: v128, high: v128): void {
  v128.store(u, low);
  v128.store(u, high, 16);
  if (!COMPLEX) return;
  v128.store(u, v128.mul<Real>(swapParts(low), alternate(-1, 1)), 32);
  v128.store(u, v128.mul<Real>(swapParts(high), alternate(-1, 1)), 48);
}

function clearTile(c: usize): void {
  const zero = splat(0);
  v128.store(c, zero); v128.store(c, zero, 16);
  v128.store(c, zero, WIDE_ROW); v128.store(c, zero, WIDE_ROW + 16);
  v128.store(c, zero, 2 * WIDE_ROW); v128.store(c, zero, 2 * WIDE_ROW + 16);
  v128.store(c, zero, 3 * WIDE_ROW); v128.store(c, zero, 3 * WIDE_ROW + 16);
}

/** The bytes from one four rows of a strip to the next: never a large power of 2, which would crowd one set of the cache. */
function quadSizeOf(width: i32): usize {
  return ((width + 3) & -4 | 2) * QUAD;
}

/** Copies rows of L so that each four of them lie together, column after column: their real parts, then their imaginary parts. */
function packStrip(count: i32, width: i32, l: usize, ld: usize, strip: usize): void {
  const bytes = count * ELEMENT, quadSize = quadSizeOf(width);
  for (let k = 0; k < width; k += STREAMS, l += STREAMS * ld, strip += STREAMS * QUAD) {
    const run = min(STREAMS, width - k) * QUAD;
    for (let top = l, first = strip; top < l + bytes; top += QUAD, first += quadSize) {
      for (let from = top, to = first; to < first + run; from += ld, to += QUAD) {
        if (COMPLEX) {
          splitParts(from, to);
          if (REAL === 8) splitParts(from + 32, to + 16);
        } else {
          v128.store(to, v128.load(from));
          if (REAL === 8) v128.store(to, v128.load(from, 16), 16);
        }
      }
    }
  }
}

function splitParts(from: usize, to: usize): void {
  const x = v128.load(from), y = v128.load(from, 16);
  v128.store(to, REAL === 8 ? v128.shuffle<f64>(x, y, 0, 2) : v128.shuffle<f32>(x, y, 0, 2, 4, 6));
  v128.store(to, REAL === 8 ? v128.shuffle<f64>(x, y, 1, 3) : v128.shuffle<f32>(x, y, 1, 3, 5, 7), 4 * REAL);
}

/** One tile of `count` rows at c gains alpha times those rows of L, where they lie, times `depth` packed rows. */
function multiplyInPlace(count: i32, depth: i32, alpha: Real, l: usize, ld: usize, u: usize, c: usize, ldc: usize): void {
  inline.always(stridedTile(depth, u, PACKED, l, ld, ELEMENT, alpha, c, ldc, TILE, count));
  if (COMPLEX) inline.always(stridedTile(depth, u + TILE, PACKED, l + REAL, ld, ELEMENT, alpha, c, ldc, TILE, count));
}

function subtractElement(to: usize, product: usize): void {
  if (ELEMENT === 16) {
    v128.store(to, v128.sub<Real>(v128.load(to), v128.load(product)));
  } else if (COMPLEX) {
    v128.store64_lane(to, v128.sub<Real>(v128.load64_zero(to), v128.load64_zero(product)), 0);
  } else {
    store<Real>(to, load<Real>(to) - load<Real>(product));
  }
}

/** Four rows of the panel lose the four rows of products. */
function subtractProducts(columns: i32, scratch: usize, row0: usize, row1: usize, row2: usize, row3: usize): void {
  for (let c = 0, product = scratch + PRODUCTS; c < columns; c++, product += ELEMENT) {
    const place: usize = load<u32>(scratch + 4 * c, PLACES);
    subtractElement(row0 + place, product);
    subtractElement(row1 + place, product + WIDE_ROW);
    subtractElement(row2 + place, product + 2 * WIDE_ROW);
    subtractElement(row3 + place, product + 3 * WIDE_ROW);
  }
}
