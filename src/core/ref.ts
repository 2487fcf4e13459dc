/** A scalar that a routine writes: Fortran's output argument, or C's pointer. Any `{ value }` object will do. */
export interface Ref<T> {
  value: T;
}

/** Makes a {@link Ref} that holds `value`. */
export function ref<T>(value: T): Ref<T> {
  return { value };
}

/** Stores a routine's INFO for a caller who passed a `Ref`, and returns it. */
export function report(info: Ref<number> | undefined, code: number): number {
  if (info) info.value = code;
  return code;
}
