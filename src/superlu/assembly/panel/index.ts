// The update of a panel by a supernode. Arrays are byte addresses, and strides count bytes.
// The panel lies row by row, so vectors run across its columns, and its rows are updated where they are.
import { COMPLEX, ELEMENT, REAL, Real } from '../../../blas/wasm/assembly/precision';
import { alternate, madd, swapParts } from '../../../blas/wasm/assembly/vector';

/** The bytes of a row that one tile covers, and that they take when packed: complex rows are packed as u, then i·u. */
const TILE: usize = 32;
const PACKED: usize = COMPLEX ? 2 * TILE : TILE;
/** The scratch area starts with a row that takes the results of missing rows, then the list of tiles. */
const MAX_ROW: usize = 32 * ELEMENT;

function timesI(u: v128): v128 {
  return v128.mul<Real>(swapParts(u), alternate(-1, 1));
}

/** The vector at c loses the element at l times u. */
function subtractMultiple(c: usize, l: usize, u: v128): void {
  let product = v128.mul<Real>(v128.load_splat<Real>(l), u);
  if (COMPLEX) product = madd(product, v128.load_splat<Real>(l, REAL), timesI(u));
  v128.store(c, v128.sub<Real>(v128.load(c), product));
}

function subtractTile(c: usize, low: v128, high: v128): void {
  v128.store(c, v128.sub<Real>(v128.load(c), low));
  v128.store(c, v128.sub<Real>(v128.load(c, 16), high), 16);
}

function rowAt(rows: usize, i: usize, slotOf: usize, panel: usize, stride: usize): usize {
  return panel + load<u32>(slotOf + 4 * load<u32>(rows + 4 * i)) * stride;
}

/** One tile of four rows loses the product of four rows of L and the packed rows from u up to `end`. */
function multiplyTile(l: usize, ld: usize, u: usize, end: usize, c0: usize, c1: usize, c2: usize, c3: usize): void {
  const zero = v128.splat<Real>(0);
  let a0 = zero, b0 = zero, a1 = zero, b1 = zero, a2 = zero, b2 = zero, a3 = zero, b3 = zero;
  let step = COMPLEX ? REAL : ld; // a complex column is read twice: its real parts, then its imaginary parts
  do {
    const low = v128.load(u), high = v128.load(u, 16);
    let s = v128.load_splat<Real>(l);
    a0 = madd(a0, low, s); b0 = madd(b0, high, s);
    s = v128.load_splat<Real>(l, ELEMENT);
    a1 = madd(a1, low, s); b1 = madd(b1, high, s);
    s = v128.load_splat<Real>(l, 2 * ELEMENT);
    a2 = madd(a2, low, s); b2 = madd(b2, high, s);
    s = v128.load_splat<Real>(l, 3 * ELEMENT);
    a3 = madd(a3, low, s); b3 = madd(b3, high, s);
    l += step;
    if (COMPLEX) step = ld - step;
    u += TILE;
  } while (u < end);
  subtractTile(c0, a0, b0);
  subtractTile(c1, a1, b1);
  subtractTile(c2, a2, b2);
  subtractTile(c3, a3, b3);
}

/**
 * Updates the panel, from byte `from` of each row on, by one column of L. The first of its `height` rows is the pivot's.
 * Earlier bytes of that row may be cleared.
 */
export function updateByColumn(height: usize, rows: usize, l: usize, slotOf: usize, panel: usize, stride: usize, from: usize): void {
  const pivotRow = rowAt(rows, 0, slotOf, panel, stride);
  let start = from & ~15, end = stride;
  for (let q = start; q < from; q += REAL) store<Real>(pivotRow + q, 0);
  while (start < end && !v128.any_true(v128.load(pivotRow + start))) start += 16;
  if (start >= end) return;
  while (!v128.any_true(v128.load(pivotRow + end - 16))) end -= 16;
  for (let i: usize = 1; i < height; i++) {
    const row = rowAt(rows, i, slotOf, panel, stride);
    const re = v128.load_splat<Real>(l + i * ELEMENT), im = COMPLEX ? v128.load_splat<Real>(l + i * ELEMENT, REAL) : re;
    let q = start;
    do {
      const u = v128.load(pivotRow + q);
      let product = v128.mul<Real>(re, u);
      if (COMPLEX) product = madd(product, im, timesI(u));
      v128.store(row + q, v128.sub<Real>(v128.load(row + q), product));
      q += 16;
    } while (q < end);
  }
}

/**
 * Updates the panel by a `height` × `width` block of L with a unit triangle on top: the first `width` rows of the
 * panel that it names become U = L₁⁻¹·A₁, and the others lose L₂·U.
 */
export function updateByBlock(
  width: usize, height: usize, rows: usize, l: usize, ld: usize, slotOf: usize, panel: usize, stride: usize, scratch: usize,
): void {
  // List the tiles that are not zero in all pivot rows, each as its place in a row and its first such row.
  const tiles = scratch + MAX_ROW, packed = tiles + 2 * MAX_ROW, firstRow = rowAt(rows, 0, slotOf, panel, stride);
  let tilesEnd = tiles;
  for (let q: usize = 0; q < stride; q += TILE) {
    for (let k: usize = 0, at = firstRow + q; k < width; k++, at += stride) { // the pivot rows have consecutive slots
      if (!v128.any_true(v128.or(v128.load(at), v128.load(at, 16)))) continue;
      store<u32>(tilesEnd, q);
      store<u32>(tilesEnd, k, 4);
      tilesEnd += 8;
      break;
    }
  }

  for (let i: usize = 0; i < height;) {
    const count = min<usize>(4, (i < width ? width : height) - i), depth = min(i, width);
    const c0 = inline.always(rowAt(rows, i, slotOf, panel, stride));
    const c1 = count > 1 ? inline.always(rowAt(rows, i + 1, slotOf, panel, stride)) : scratch;
    const c2 = count > 2 ? inline.always(rowAt(rows, i + 2, slotOf, panel, stride)) : scratch;
    const c3 = count > 3 ? inline.always(rowAt(rows, i + 3, slotOf, panel, stride)) : scratch;
    for (let t = tiles, u = packed; t < tilesEnd; t += 8, u += width * PACKED) {
      const q: usize = load<u32>(t), top: usize = load<u32>(t, 4);
      if (top < depth) inline.always(multiplyTile(l + top * ld + i * ELEMENT, ld, u + top * PACKED, u + depth * PACKED, c0 + q, c1 + q, c2 + q, c3 + q));
      if (i < width && top < i + count) solveAndPack(count, l + i * (ld + ELEMENT), ld, c0 + q, stride, u + i * PACKED);
    }
    i += count;
  }
}

/** Finishes one tile of `count` consecutive pivot rows with their small triangle, and packs it at u. */
function solveAndPack(count: usize, l: usize, ld: usize, c: usize, stride: usize, u: usize): void {
  for (let k: usize = 0; k < count; k++, l += ld, u += PACKED) {
    const low = v128.load(c + k * stride), high = v128.load(c + k * stride, 16);
    v128.store(u, low);
    v128.store(u, high, 16);
    if (COMPLEX) {
      v128.store(u, timesI(low), 32);
      v128.store(u, timesI(high), 48);
    }
    for (let i = k + 1; i < count; i++) {
      inline.always(subtractMultiple(c + i * stride, l + i * ELEMENT, low));
      inline.always(subtractMultiple(c + i * stride + 16, l + i * ELEMENT, high));
    }
  }
}
