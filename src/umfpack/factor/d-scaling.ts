// @twins z
import { abs1, get, OVERFLOW } from '../../core/d-precision.js';
import type { Pattern } from '../../ordering/pattern.js';
import { UMFPACK_SCALE_NONE, UMFPACK_SCALE_SUM } from '../constants.js';

/** The diagonal of R, by which the rows are divided. Every factor is positive and finite. */
export function rowScale({ rows, columns, colptr, rowind }: Pattern, values: Float64Array, scaling: number): Float64Array {
  const scale = new Float64Array(rows), entries = colptr[columns];
  if (scaling === UMFPACK_SCALE_NONE) return scale.fill(1);
  if (scaling === UMFPACK_SCALE_SUM) for (let p = 0; p < entries; p++) scale[rowind[p]] += abs1(get(values, p));
  else for (let p = 0; p < entries; p++) scale[rowind[p]] = Math.max(scale[rowind[p]], abs1(get(values, p)));
  for (let i = 0; i < rows; i++) if (!(scale[i] > 0 && scale[i] <= OVERFLOW)) scale[i] = scale[i] > 0 ? OVERFLOW : 1;
  return scale;
}
