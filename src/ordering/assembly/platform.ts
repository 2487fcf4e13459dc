// Takes the place of ../kernels/platform.ts, which documents these names. An array is a bare address, and no index is checked.
import { memoryMark, releaseTo, take } from './heap';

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

/* @inline */ export function choose(condition: bool, a: i32, b: i32): i32 { return select(a, b, condition); }
/* @inline */ export function oneIf(condition: bool): i32 { return <i32>condition; }
/* @inline */ export function smaller(a: i32, b: i32): i32 { return select(a, b, a < b); }
/* @inline */ export function larger(a: i32, b: i32): i32 { return select(a, b, a > b); }
/* @inline */ export function wrappedProduct(a: i32, b: i32): i32 { return a * b; }
/* @inline */ export function leadingZeros(a: i32): i32 { return clz(a); }
/* @inline */ export function toReal(a: i32): f64 { return <f64>a; }
/* @inline */ export function toInt(x: f64): i32 { return <i32>x; }
