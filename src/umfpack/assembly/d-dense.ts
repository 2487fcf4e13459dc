// Takes the place of ../kernels/d-dense.ts, which documents the exports. Within, arrays are byte addresses, and strides count bytes.
import { Ints, Reals } from '../../wasm/kernels/platform';
import { divideCarefully, eliminateLarge } from './host';
import { COMPLEX } from './precision';

export const ELEMENT: usize = COMPLEX ? 16 : 8;
const EXPONENT_BITS: u64 = 0x7ff0000000000000;
/** From this many pivots, and this many real multiplications, the library's Level-3 kernels repay the call. */
const LEVEL_3_PIVOTS = 6, LEVEL_3_WORK: f64 = COMPLEX ? 2048 : 6144;

/* @inline */ export function address(array: Reals, offset: i32): usize {
  return changetype<usize>(array) + <usize>offset * ELEMENT;
}

export function extendAdd(
  array: Reals, source: i32, lds: i32, front: i32, ld: i32, rows: Ints, rowCount: i32, columns: Ints, columnCount: i32,
): void {
  addBlock(address(array, source), lds * ELEMENT, address(array, front), ld * ELEMENT, changetype<usize>(rows),
    rowCount, changetype<usize>(columns), columnCount);
}

function addBlock(source: usize, lds: usize, front: usize, ld: usize, rows: usize, rowCount: usize, columns: usize, columnCount: usize): void {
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

export function clear(array: Reals, offset: i32, count: i32): void {
  let at = address(array, offset);
  const end = at + count * ELEMENT;
  if (count > 128) {
    memory.fill(at, 0, end - at);
    return;
  }
  for (; at + 8 < end; at += 16) v128.store(at, f64x2.splat(0));
  if (at < end) store<f64>(at, 0);
}

export function largest(array: Reals, offset: i32, count: i32): f64 {
  let x = address(array, offset), best = f64x2.splat(0);
  const end = x + count * ELEMENT;
  for (; x + 8 < end; x += 16) {
    const size = f64x2.abs(v128.load(x));
    best = f64x2.pmax(best, COMPLEX ? f64x2.add(size, swapped(size)) : size);
  }
  if (x < end) best = f64x2.pmax(best, f64x2.abs(v128.load64_splat(x)));
  return f64x2.extract_lane(f64x2.pmax(best, swapped(best)), 0);
}

export function divide(array: Reals, first: i32, count: i32, divisors: Reals, at: i32): void {
  let x = address(array, first);
  const end = x + count * ELEMENT, divisor = address(divisors, at), re = load<f64>(divisor);
  if (COMPLEX) {
    const im = load<f64>(divisor, 8), square = re * re + im * im;
    if (square > 1e-300 && square < 1e300) divideComplex(x, end, re, im);
    else divideCarefully(x, count, divisor);
    return;
  }
  for (; x + 8 < end; x += 16) v128.store(x, f64x2.div(v128.load(x), f64x2.splat(re)));
  if (x < end) store<f64>(x, load<f64>(x) / re);
}

/** x := x·c / (d·c), where c is the conjugate of d = re + im·i, scaled by a power of two. So d / d is exactly 1. */
function divideComplex(x: usize, end: usize, re: f64, im: f64): void {
  const power = 2 * reinterpret<f64>(reinterpret<u64>(abs(re) + abs(im)) & EXPONENT_BITS), a = re / power, b = im / power;
  const real = f64x2.splat(a), imaginary = f64x2(b, -b), norm = f64x2.splat(re * a + im * b);
  for (; x < end; x += 16) v128.store(x, f64x2.div(times(v128.load(x), real, imaginary), norm));
}

function swapped(x: v128): v128 {
  return v128.shuffle<f64>(x, x, 1, 0);
}

// A scalar multiplier is held as two vectors, of which real code never uses the second.
/* @inline */ export function realPart(at: usize): v128 {
  return v128.load64_splat(at);
}

/* @inline */ export function imaginaryPart(at: usize): v128 {
  return COMPLEX ? f64x2.mul(v128.load64_splat(at, 8), f64x2(-1, 1)) : f64x2.splat(0);
}

/* @inline */ export function times(x: v128, real: v128, imaginary: v128): v128 {
  return COMPLEX ? f64x2.add(f64x2.mul(x, real), f64x2.mul(swapped(x), imaginary)) : f64x2.mul(x, real);
}

/** x(i) -= l(i)·u, for byte offsets i from `first` to `end`. */
export function subtractOne(first: usize, end: usize, l: usize, u: usize, x: usize): void {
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

export function eliminate(array: Reals, pivots: i32, rows: i32, l: i32, ld: i32, x: i32, count: i32): void {
  if (pivots >= LEVEL_3_PIVOTS && count > 3 && <f64>pivots * rows * count >= LEVEL_3_WORK) {
    eliminateLarge(pivots, rows, address(array, l), ld, address(array, x), count);
  } else eliminateSmall(pivots, rows, address(array, l), ld * ELEMENT, address(array, x), count);
}

function eliminateSmall(pivots: usize, rows: usize, l: usize, ld: usize, x: usize, count: usize): void {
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
