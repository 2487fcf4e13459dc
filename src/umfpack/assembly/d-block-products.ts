// Takes the place of ../kernels/d-block-products.ts, which documents the exports, and gives the same bits. Within, arrays are
// byte addresses.
import { Ints, Reals } from '../../wasm/kernels/platform';
import { address, ELEMENT, imaginaryPart, realPart, subtractOne, times } from './d-dense';
import { COMPLEX } from './precision';

/* @inline */ function indexAddress(indices: Ints, at: i32): usize {
  return changetype<usize>(indices) + (<usize>at << 2);
}

/** The element of y that the index at `line` names. */
/* @inline */ function elementOf(y: Reals, line: usize): usize {
  return changetype<usize>(y) + load<u32>(line) * ELEMENT;
}

/* @inline */ export function subtractMultiple(count: i32, m: Reals, at: i32, y: Reals, first: i32, source: i32): void {
  if (count > 0) inline.always(subtractOne(0, count * ELEMENT, address(m, at), address(y, source), address(y, first)));
}

/* @inline */ export function subtractDot(count: i32, m: Reals, at: i32, y: Reals, first: i32, target: i32): void {
  let sum = v128.load(address(y, target));
  for (let a = address(m, at), x = address(y, first), end = a + count * ELEMENT; a < end; a += ELEMENT, x += ELEMENT) {
    sum = f64x2.sub(sum, times(COMPLEX ? v128.load(a) : v128.load64_zero(a), realPart(x), imaginaryPart(x)));
  }
  if (COMPLEX) v128.store(address(y, target), sum);
  else v128.store64_lane(address(y, target), sum, 0);
}

/* @inline */ export function scatterColumn(lines: i32, m: Reals, at: i32, indices: Ints, linesAt: i32, y: Reals, k: i32): void {
  if (lines === 0) return;
  const known = address(y, k), value = load<f64>(known), real = realPart(known), imaginary = imaginaryPart(known);
  let a = address(m, at), line = indexAddress(indices, linesAt);
  const end = a + lines * ELEMENT;
  do {
    const x = elementOf(y, line);
    if (COMPLEX) v128.store(x, f64x2.sub(v128.load(x), times(v128.load(a), real, imaginary)));
    else store<f64>(x, load<f64>(x) - load<f64>(a) * value);
    line += 4;
  } while ((a += ELEMENT) < end);
}

/* @inline */ export function gatherColumn(lines: i32, m: Reals, at: i32, indices: Ints, linesAt: i32, y: Reals, k: i32): void {
  if (lines === 0) return;
  const unknown = address(y, k);
  let a = address(m, at), line = indexAddress(indices, linesAt), value = load<f64>(unknown), sum = f64x2.splat(0);
  const end = a + lines * ELEMENT;
  if (COMPLEX) sum = v128.load(unknown);
  do {
    const x = elementOf(y, line);
    if (COMPLEX) sum = f64x2.sub(sum, times(v128.load(a), realPart(x), imaginaryPart(x)));
    else value -= load<f64>(a) * load<f64>(x);
    line += 4;
  } while ((a += ELEMENT) < end);
  if (COMPLEX) v128.store(unknown, sum);
  else store<f64>(unknown, value);
}

/* @inline */ export function scatter(pivots: i32, lines: i32, m: Reals, at: i32, indices: Ints, linesAt: i32, y: Reals, first: i32): void {
  let k = first;
  for (; !COMPLEX && k + 3 < first + pivots; k += 4, at += 4 * lines) {
    scatterFour(lines * ELEMENT, address(m, at), indexAddress(indices, linesAt), y, address(y, k));
  }
  for (; k + 1 < first + pivots; k += 2, at += 2 * lines) {
    scatterTwo(lines * ELEMENT, address(m, at), indexAddress(indices, linesAt), y, address(y, k));
  }
  if (k < first + pivots) scatterColumn(lines, m, at, indices, linesAt, y, k);
}

/** Two columns of `ld` bytes, one after the other. */
/* @inline */ function scatterTwo(ld: usize, a: usize, line: usize, y: Reals, known: usize): void {
  const re0 = realPart(known), im0 = imaginaryPart(known), re1 = realPart(known + ELEMENT), im1 = imaginaryPart(known + ELEMENT);
  const y0 = load<f64>(known), y1 = load<f64>(known, 8);
  for (const end = a + ld; a < end; a += ELEMENT, line += 4) {
    const x = elementOf(y, line);
    if (COMPLEX) v128.store(x, f64x2.sub(f64x2.sub(v128.load(x), times(v128.load(a), re0, im0)), times(v128.load(a + ld), re1, im1)));
    else store<f64>(x, load<f64>(x) - load<f64>(a) * y0 - load<f64>(a + ld) * y1);
  }
}

/** Four real columns of `ld` bytes, two rows at a time. */
/* @inline */ function scatterFour(ld: usize, a: usize, line: usize, y: Reals, known: usize): void {
  const y0 = realPart(known), y1 = realPart(known + 8), y2 = realPart(known + 16), y3 = realPart(known + 24);
  for (const end = a + ld; a < end; a += 16, line += 8) {
    const early = f64x2.add(f64x2.mul(v128.load(a), y0), f64x2.mul(v128.load(a + ld), y1));
    const sum = f64x2.add(early, f64x2.add(f64x2.mul(v128.load(a + 2 * ld), y2), f64x2.mul(v128.load(a + 3 * ld), y3)));
    const x = elementOf(y, line);
    store<f64>(x, load<f64>(x) - f64x2.extract_lane(sum, 0));
    if (a + 8 === end) break;
    const next = elementOf(y, line + 4);
    store<f64>(next, load<f64>(next) - f64x2.extract_lane(sum, 1));
  }
}

/* @inline */ export function gather(pivots: i32, lines: i32, m: Reals, at: i32, indices: Ints, linesAt: i32, y: Reals, first: i32): void {
  const together = COMPLEX ? 2 : 4, line = indexAddress(indices, linesAt), end = first + pivots;
  let k = first;
  for (; k + together <= end; k += together, at += together * lines) gatherSeveral(2, lines * ELEMENT, address(m, at), line, y, address(y, k));
  for (; !COMPLEX && k + 1 < end; k += 2, at += 2 * lines) gatherSeveral(1, lines * ELEMENT, address(m, at), line, y, address(y, k));
  if (k < end) gatherColumn(lines, m, at, indices, linesAt, y, k);
}

/** As many columns of `ld` bytes as have their unknowns in one or two vectors. */
/* @inline */ function gatherSeveral(vectors: i32, ld: usize, a: usize, line: usize, y: Reals, unknown: usize): void {
  let low = v128.load(unknown), high = v128.load(unknown, 16);
  for (const end = a + ld; a < end; a += ELEMENT, line += 4) {
    const x = elementOf(y, line), real = realPart(x), imaginary = imaginaryPart(x);
    low = f64x2.sub(low, times(COMPLEX ? v128.load(a) : pairAt(a, ld), real, imaginary));
    if (vectors > 1) high = f64x2.sub(high, times(COMPLEX ? v128.load(a + ld) : pairAt(a + 2 * ld, ld), real, imaginary));
  }
  v128.store(unknown, low);
  if (vectors > 1) v128.store(unknown, high, 16);
}

/* @inline */ function pairAt(a: usize, ld: usize): v128 {
  return v128.load64_lane(a + ld, v128.load64_zero(a), 1);
}
