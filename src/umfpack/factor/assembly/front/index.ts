// The kernels of a front, in double precision. Arrays are byte addresses, and leading dimensions count bytes.
// ../../d-front-kernels.ts declares these exports, and has the same loops in TypeScript.
import { COMPLEX } from '../../../../blas/wasm/assembly/precision';

const ELEMENT: usize = COMPLEX ? 16 : 8;

/** front(places) += source(positions), where `rows` and `columns` list pairs of a position and a place. */
export function extendAdd(source: usize, lds: usize, front: usize, ld: usize, rows: usize, rowCount: usize, columns: usize, columnCount: usize): void {
  const rowsEnd = rows + 8 * rowCount, columnsEnd = columns + 8 * columnCount;
  for (; columns + 24 < columnsEnd; columns += 32) { // four columns share each load of a pair
    const from0 = source + load<u32>(columns) * lds, to0 = front + load<u32>(columns, 4) * ld;
    const from1 = source + load<u32>(columns, 8) * lds, to1 = front + load<u32>(columns, 12) * ld;
    const from2 = source + load<u32>(columns, 16) * lds, to2 = front + load<u32>(columns, 20) * ld;
    const from3 = source + load<u32>(columns, 24) * lds, to3 = front + load<u32>(columns, 28) * ld;
    for (let pair = rows; pair < rowsEnd; pair += 8) {
      const position = load<u32>(pair) * ELEMENT, place = load<u32>(pair, 4) * ELEMENT;
      addElement(from0 + position, to0 + place);
      addElement(from1 + position, to1 + place);
      addElement(from2 + position, to2 + place);
      addElement(from3 + position, to3 + place);
    }
  }
  for (; columns < columnsEnd; columns += 8) {
    const from = source + load<u32>(columns) * lds, to = front + load<u32>(columns, 4) * ld;
    for (let pair = rows; pair < rowsEnd; pair += 8) addElement(from + load<u32>(pair) * ELEMENT, to + load<u32>(pair, 4) * ELEMENT);
  }
}

function addElement(from: usize, to: usize): void {
  if (COMPLEX) v128.store(to, f64x2.add(v128.load(to), v128.load(from)));
  else store<f64>(to, load<f64>(to) + load<f64>(from));
}

export function clear(at: usize, count: usize): void {
  const end = at + count * ELEMENT;
  if (count > 64) memory.fill(at, 0, end - at);
  else for (; at < end; at += 16) v128.store(at, f64x2.splat(0)); // may clear one element more
}

/** Packs a block into consecutive columns at `to`, which lies before it. */
export function pack(rows: usize, columns: usize, from: usize, ld: usize, to: usize): void {
  const length = rows * ELEMENT;
  for (const end = to + length * columns; to < end; from += ld, to += length) {
    if (rows > 64) memory.copy(to, from, length);
    else for (let i: usize = 0; i < length; i += 16) v128.store(to + i, v128.load(from + i)); // any excess lands before the next column
  }
}

/** The greatest |re| + |im|, where NaN counts as 0. */
export function largest(count: usize, x: usize): f64 {
  const end = x + count * ELEMENT;
  let best = f64x2.splat(0);
  for (; x + 8 < end; x += 16) {
    const size = f64x2.abs(v128.load(x));
    best = f64x2.pmax(best, COMPLEX ? f64x2.add(size, swapped(size)) : size);
  }
  if (x < end) best = f64x2.pmax(best, f64x2.abs(v128.load64_splat(x)));
  return f64x2.extract_lane(f64x2.pmax(best, swapped(best)), 0);
}

export function scale(count: usize, x: usize, re: f64, im: f64): void {
  const end = x + count * ELEMENT, real = f64x2.splat(re), imaginary = f64x2(-im, im);
  for (; x + 8 < end; x += 16) v128.store(x, times(v128.load(x), real, imaginary));
  if (x < end) store<f64>(x, load<f64>(x) * re);
}

function swapped(x: v128): v128 {
  return v128.shuffle<f64>(x, x, 1, 0);
}

// A scalar multiplier is held as two vectors, of which real code never uses the second.
function realPart(at: usize): v128 {
  return v128.load64_splat(at);
}

function imaginaryPart(at: usize): v128 {
  return COMPLEX ? f64x2.mul(v128.load64_splat(at, 8), f64x2(-1, 1)) : f64x2.splat(0);
}

function times(x: v128, real: v128, imaginary: v128): v128 {
  return COMPLEX ? f64x2.add(f64x2.mul(x, real), f64x2.mul(swapped(x), imaginary)) : f64x2.mul(x, real);
}

/** x(i) -= l(i)·u, for byte offsets i from `first` to `end`. */
function subtractOne(first: usize, end: usize, l: usize, u: usize, x: usize): void {
  const real = realPart(u), imaginary = imaginaryPart(u);
  let i = first;
  for (; i + 8 < end; i += 16) v128.store(x + i, f64x2.sub(v128.load(x + i), times(v128.load(l + i), real, imaginary)));
  if (i < end) store<f64>(x + i, load<f64>(x + i) - load<f64>(l + i) * load<f64>(u));
}

/** The same for four columns of L, and the four multipliers from `u` on. */
function subtractFour(first: usize, end: usize, l: usize, ld: usize, u: usize, x: usize): void {
  const r0 = realPart(u), r1 = realPart(u + ELEMENT), r2 = realPart(u + 2 * ELEMENT), r3 = realPart(u + 3 * ELEMENT);
  const i0 = imaginaryPart(u), i1 = imaginaryPart(u + ELEMENT), i2 = imaginaryPart(u + 2 * ELEMENT), i3 = imaginaryPart(u + 3 * ELEMENT);
  const l1 = l + ld, l2 = l1 + ld, l3 = l2 + ld;
  for (let i = first; i < end; i += 16) {
    const early = f64x2.add(times(v128.load(l + i), r0, i0), times(v128.load(l1 + i), r1, i1));
    const late = f64x2.add(times(v128.load(l2 + i), r2, i2), times(v128.load(l3 + i), r3, i3));
    const result = f64x2.sub(v128.load(x + i), f64x2.add(early, late));
    if (i + 8 < end) v128.store(x + i, result);
    else v128.store64_lane(x + i, result, 0);
  }
}

/** Applies the `pivots` eliminations of the unit lower trapezoid L, with `rows` rows, to `count` columns from `x` on. */
export function eliminate(pivots: usize, rows: usize, l: usize, ld: usize, x: usize, count: usize): void {
  const end = rows * ELEMENT, pivotsEnd = pivots * ELEMENT;
  for (const last = x + count * ld; x < last; x += ld) {
    let k: usize = 0, column = l;
    for (; k + 3 * ELEMENT < pivotsEnd; k += 4 * ELEMENT, column += 4 * ld) {
      for (let j: usize = 0; j < 3; j++) {
        for (let i = j + 1; i < 4; i++) subtractProduct(column + j * ld + k + i * ELEMENT, x + k + j * ELEMENT, x + k + i * ELEMENT);
      }
      subtractFour(k + 4 * ELEMENT, end, column, ld, x + k, x);
    }
    for (; k < pivotsEnd; k += ELEMENT, column += ld) subtractOne(k + ELEMENT, end, column, x + k, x);
  }
}

function subtractProduct(l: usize, u: usize, x: usize): void {
  if (COMPLEX) v128.store(x, f64x2.sub(v128.load(x), times(v128.load(l), realPart(u), imaginaryPart(u))));
  else store<f64>(x, load<f64>(x) - load<f64>(l) * load<f64>(u));
}
