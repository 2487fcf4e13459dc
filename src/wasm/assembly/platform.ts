// Takes the place of ../kernels/platform.ts, which documents these names. An array is a bare address, and no index is
// checked.
import { memoryMark, releaseTo, take, takeAligned } from './heap';

export { memoryMark, releaseTo };
export type int = i32;

export class Ints {
  @inline @operator('[]') get(i: i32): i32 { return load<i32>(changetype<usize>(this) + (<usize>i << 2)); }
  @inline @operator('[]=') set(i: i32, value: i32): void { store<i32>(changetype<usize>(this) + (<usize>i << 2), value); }
}

export class Reals {
  @inline @operator('[]') get(i: i32): f64 { return load<f64>(changetype<usize>(this) + (<usize>i << 3)); }
  @inline @operator('[]=') set(i: i32, value: f64): void { store<f64>(changetype<usize>(this) + (<usize>i << 3), value); }
}

export function allocate(count: i32): Ints {
  return changetype<Ints>(take(<u64><u32>count << 2));
}

export function filled(count: i32, value: i32): Ints {
  const array = allocate(count);
  if (value === 0 || value === -1) memory.fill(changetype<usize>(array), <u8>value, <usize>count << 2);
  else for (let i = 0; i < count; i++) array[i] = value;
  return array;
}

export function copy(count: i32, source: Ints, target: Ints): void {
  memory.copy(changetype<usize>(target), changetype<usize>(source), <usize>count << 2);
}

export function part(array: Ints, start: i32): Ints {
  return changetype<Ints>(changetype<usize>(array) + (<usize>start << 2));
}

export function allocateReals(count: i32): Reals {
  return changetype<Reals>(takeAligned(<u64><u32>count << 3));
}

export function moveReals(count: i32, source: Reals, from: i32, target: Reals, to: i32): void {
  const input = changetype<usize>(source) + (<usize>from << 3);
  const output = changetype<usize>(target) + (<usize>to << 3), bytes = <usize>count << 3;
  if (count > 128) {
    memory.copy(output, input, bytes);
    return;
  }
  let i: usize = 0;
  for (; i + 8 < bytes; i += 16) v128.store(output + i, v128.load(input + i));
  if (i < bytes) store<f64>(output + i, load<f64>(input + i));
}

export function realsFrom(array: Reals, offset: i32): Reals {
  return changetype<Reals>(changetype<usize>(array) + (<usize>offset << 3));
}

export function absolute(x: f64): f64 {
  return abs(x);
}

export function checkedSize(size: f64): i32 {
  if (size >= 2147483648) take(u32.MAX_VALUE); // which no heap has
  return <i32>size;
}

export function largerReal(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}

/* @inline */ export function choose(condition: bool, a: i32, b: i32): i32 { return select(a, b, condition); }
/* @inline */ export function oneIf(condition: bool): i32 { return <i32>condition; }
/* @inline */ export function smaller(a: i32, b: i32): i32 { return select(a, b, a < b); }
/* @inline */ export function larger(a: i32, b: i32): i32 { return select(a, b, a > b); }
/* @inline */ export function wrappedProduct(a: i32, b: i32): i32 { return a * b; }
/* @inline */ export function leadingZeros(a: i32): i32 { return clz(a); }
/* @inline */ export function toReal(a: i32): f64 { return <f64>a; }
/* @inline */ export function toInt(x: f64): i32 { return <i32>x; }
