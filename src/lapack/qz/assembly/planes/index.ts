// Applies chains of rotations, whose form ../../d-planes.ts gives. Arrays are byte addresses, and strides count bytes.
// A strip of lines goes through the whole chain, and what two steps share stays in registers. Every entry meets the same
// operations wherever it lies in a strip, so its bits do not depend on how many lines there are.
import { COMPLEX, ELEMENT, Real } from '../../../../wasm/assembly/precision';
import { alternate, imaginary, madd, maddScalar, swapParts } from '../../../../wasm/assembly/vector';

const ENTRY: usize = 2 * ELEMENT;
/** The elements of a vector. */
const PER: usize = 16 / ELEMENT;

/** Applies a chain to `count` lines that lie `across` apart, and whose elements lie `along` apart. */
export function replay(log: usize, end: usize, shifts: i32, count: isize, x: usize, along: isize, across: usize): void {
  const width: isize = shifts === 1 ? 4 * PER : 2 * PER;
  if (across === ELEMENT) {
    if (shifts === 1) for (; count >= width; count -= width, x += 64) singleAdjacent(log, end, x, along);
    else for (; count >= width; count -= width, x += 32) doubleAdjacent(log, end, x, along);
  }
  for (; count > 0; count -= width, x += width * across) {
    if (shifts === 1) singleApart(log, end, x, along, across, (count - 1) * across);
    else doubleApart(log, end, x, along, across, (count - 1) * across);
  }
}

// These four are exported so that they are not inlined.
export function singleAdjacent(log: usize, end: usize, x: usize, along: isize): void {
  single(false, log, end, x, along, 0, 0);
}

export function singleApart(log: usize, end: usize, x: usize, along: isize, across: usize, last: usize): void {
  single(true, log, end, x, along, across, last);
}

export function doubleAdjacent(log: usize, end: usize, x: usize, along: isize): void {
  double(false, log, end, x, along, 0, 0);
}

export function doubleApart(log: usize, end: usize, x: usize, along: isize, across: usize, last: usize): void {
  double(true, log, end, x, along, across, last);
}

/* @inline */ function single(apart: bool, log: usize, end: usize, x: usize, along: isize, across: usize, last: usize): void {
  let p0 = fetch(apart, x, 0, across, last), p1 = fetch(apart, x, 1, across, last);
  let p2 = fetch(apart, x, 2, across, last), p3 = fetch(apart, x, 3, across, last);
  for (; log < end; log += ENTRY, x += along) {
    const c = v128.load_splat<Real>(log), s = v128.load_splat<Real>(log, ELEMENT);
    const part = imaginary(log + ELEMENT), im = alternate(-part, part);
    p0 = step(apart, x, 0, across, last, p0, fetch(apart, x + along, 0, across, last), c, s, im);
    p1 = step(apart, x, 1, across, last, p1, fetch(apart, x + along, 1, across, last), c, s, im);
    p2 = step(apart, x, 2, across, last, p2, fetch(apart, x + along, 2, across, last), c, s, im);
    p3 = step(apart, x, 3, across, last, p3, fetch(apart, x + along, 3, across, last), c, s, im);
  }
  deposit(apart, x, 0, across, last, p0);
  deposit(apart, x, 1, across, last, p1);
  deposit(apart, x, 2, across, last, p2);
  deposit(apart, x, 3, across, last, p3);
}

/** Only real pencils have two shifts. */
/* @inline */ function double(apart: bool, log: usize, end: usize, x: usize, along: isize, across: usize, last: usize): void {
  if (COMPLEX) return;
  let p0 = fetch(apart, x, 0, across, last), p1 = fetch(apart, x, 1, across, last);
  let q0 = fetch(apart, x + along, 0, across, last), q1 = fetch(apart, x + along, 1, across, last);
  for (; log + ENTRY < end; log += 2 * ENTRY, x += along) {
    const c = v128.load_splat<Real>(log), s = v128.load_splat<Real>(log, ELEMENT);
    const nextC = v128.load_splat<Real>(log, ENTRY), nextS = v128.load_splat<Real>(log, ENTRY + ELEMENT);
    const r0 = fetch(apart, x + 2 * along, 0, across, last), r1 = fetch(apart, x + 2 * along, 1, across, last);
    p0 = step(apart, x, 0, across, last, p0, former(q0, r0, c, s, s), nextC, nextS, nextS);
    q0 = latter(q0, r0, c, s, s);
    p1 = step(apart, x, 1, across, last, p1, former(q1, r1, c, s, s), nextC, nextS, nextS);
    q1 = latter(q1, r1, c, s, s);
  }
  if (log < end) {
    const c = v128.load_splat<Real>(log), s = v128.load_splat<Real>(log, ELEMENT);
    q0 = step(apart, x, 0, across, last, p0, q0, c, s, s);
    q1 = step(apart, x, 1, across, last, p1, q1, c, s, s);
  } else {
    deposit(apart, x, 0, across, last, p0);
    deposit(apart, x, 1, across, last, p1);
  }
  deposit(apart, x + along, 0, across, last, q0);
  deposit(apart, x + along, 1, across, last, q1);
}

/** Rotates p and q, stores the first as vector k of the strip at x, and returns the second. */
/* @inline */ function step(
  apart: bool, x: usize, k: usize, across: usize, last: usize, p: v128, q: v128, c: v128, re: v128, im: v128,
): v128 {
  deposit(apart, x, k, across, last, former(p, q, c, re, im));
  return latter(p, q, c, re, im);
}

/** c·x + s·y, where s is given as for maddScalar. */
/* @inline */ function former(x: v128, y: v128, c: v128, re: v128, im: v128): v128 {
  return maddScalar(v128.mul<Real>(c, x), y, re, im);
}

/** c·y − conj(s)·x */
/* @inline */ function latter(x: v128, y: v128, c: v128, re: v128, im: v128): v128 {
  const sum = v128.sub<Real>(v128.mul<Real>(c, y), v128.mul<Real>(re, x));
  return COMPLEX ? madd(sum, swapParts(x), im) : sum;
}

/** The address of a line's element. The line at offset `last` stands in for those beyond it. */
/* @inline */ function place(x: usize, line: usize, across: usize, last: usize): usize {
  const excess = <isize>(line * across - last);
  return x + (last + (excess & excess >> 31)); // the host would not take a `min` out of the loop
}

/** Vector k of a strip. */
/* @inline */ function fetch(apart: bool, x: usize, k: usize, across: usize, last: usize): v128 {
  if (!apart) return v128.load(x + 16 * k);
  const first = place(x, k * PER, across, last), second = place(x, k * PER + 1, across, last);
  if (PER === 1) return v128.load(first);
  if (PER === 2) return v128.load64_lane(second, v128.load64_zero(first), 1);
  const half = v128.load32_lane(second, v128.load32_zero(first), 1);
  return v128.load32_lane(place(x, k * PER + 3, across, last), v128.load32_lane(place(x, k * PER + 2, across, last), half, 2), 3);
}

/* @inline */ function deposit(apart: bool, x: usize, k: usize, across: usize, last: usize, value: v128): void {
  const first = place(x, k * PER, across, last), second = place(x, k * PER + 1, across, last);
  if (!apart) v128.store(x + 16 * k, value);
  else if (PER === 1) v128.store(first, value);
  else if (PER === 2) {
    store<f64>(first, f64x2.extract_lane(value, 0));
    v128.store64_lane(second, value, 1);
  } else {
    v128.store32_lane(first, value, 0);
    v128.store32_lane(second, value, 1);
    v128.store32_lane(place(x, k * PER + 2, across, last), value, 2);
    v128.store32_lane(place(x, k * PER + 3, across, last), value, 3);
  }
}
