// The equilibration of gesvx and SuperLU. With it, RCOND means the same whichever general LU ran.
import { ref } from '../../core/ref.js';
import { chooseScaling, isModerate, scalesColumns, scalesRows } from '../../lapack/shared/scaling/d-equilibrate.js';
import { asSparse } from '../../matrix/storage/convert.js';
import type { Scaling } from '../../matrix/storage/scaling.js';
import { findSparseScaling as complexScaling } from '../../superlu/derived/zgsequ.js';
import { findSparseScaling as realScaling } from '../../superlu/dgsequ.js';
import type { Problem } from './problem.js';

/** `equed` speaks of A, and `scaling` is that of op(A). */
export function lapackScaling({ A: given, trans }: Problem): { equed: string; scaling?: Scaling } {
  const A = asSparse(given), r = new Float64Array(A.rows), c = new Float64Array(A.columns);
  const rowcnd = ref(0), colcnd = ref(0), amax = ref(0), find = A.field === 'real' ? realScaling : complexScaling;
  const zeroLine = find({ pattern: A, values: A.values }, r, c, rowcnd, colcnd, amax);
  const equed = zeroLine || !isModerate(amax.value) ? 'N' : chooseScaling(rowcnd.value, colcnd.value, amax.value);
  if (equed === 'N') return { equed };
  if (!scalesRows(equed)) r.fill(1);
  if (!scalesColumns(equed)) c.fill(1);
  return { equed, scaling: trans === 'N' ? { rows: r, columns: c } : { rows: c, columns: r } };
}
