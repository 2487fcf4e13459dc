import { letter, type Side } from '../../core/flags.js';
import { onAdjoint } from './d-adjoint.js';
import { applyReflectors, inColumns } from './d-reflectors.js';

/** Where the vectors of the reflectors lie. */
export const IN_ROWS = true, IN_COLUMNS = false;

/** The columns of an m×n matrix C, or for the right side its rows: what Q acts on, and the workspace that this takes. */
export function vectorCount(side: Side, m: number, n: number): number {
  return letter(side) === 'L' ? n : m;
}

/** The work of ormqr, and with `inRows` that of ormlq, `width` reflectors at a time. With `ldt`, `tau` is geqrt's T. */
export function multiplyByQ(
  inRows: boolean, side: Side, trans: string, m: number, n: number, k: number, a: Float64Array, lda: number,
  tau: Float64Array, c: Float64Array, ldc: number, width: number, ldt = 0,
): void {
  if (m === 0 || n === 0) return;
  const left = letter(side) === 'L', order = left ? m : n, adjoint = (letter(trans) === 'N') === inRows;
  const multiply = (v: Float64Array, ldv: number): void => {
    applyReflectors(left, adjoint, inColumns(order, k, v, 0, ldv, tau, 0, ldt), vectorCount(side, m, n), c, 0, ldc, width);
  };
  if (inRows) onAdjoint('in', k, order, a, lda, multiply);
  else multiply(a, lda);
}
