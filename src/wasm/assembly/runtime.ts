// What the compiler calls for `new`. Objects live on the same stack as arrays, and nothing is collected.
import { take } from './heap';

/* @global */ export function __alloc(size: usize): usize {
  return take(size);
}
