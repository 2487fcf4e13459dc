// Upper bounds on the factors of A, from those for its remainder S.
import type { Pattern } from '../../ordering/pattern.js';
import type { Peeling } from './singletons.js';
import type { Magnitude } from './symmetry.js';

/** The most entries of L and U off their diagonals, multiplications that make them, and pivots that the pattern allows. */
export interface Bounds {
  readonly lower: number;
  readonly upper: number;
  readonly updates: number;
  readonly pivots: number;
}

function denseBounds({ rows, columns }: Pattern): Bounds {
  const pivots = Math.min(rows, columns);
  let lower = 0, upper = 0, updates = 0;
  for (let k = 1; k <= pivots; k++) {
    lower += rows - k;
    upper += columns - k;
    updates += (rows - k) * (columns - k);
  }
  return { lower, upper, updates, pivots };
}

/** Whether a singleton is a stored zero above a nonzero, which must then be the pivot instead, against the plan. */
function hasFalseSingleton({ rows, colptr, rowind }: Pattern, magnitude: Magnitude, { singletons, rowOrder, columnOrder }: Peeling): boolean {
  const isTaken = new Uint8Array(rows);
  for (let k = 0; k < singletons; k++) {
    let isZero = false, hasOther = false;
    for (let p = colptr[columnOrder[k]]; p < colptr[columnOrder[k] + 1]; p++) {
      if (rowind[p] === rowOrder[k]) isZero = magnitude(p) === 0;
      else hasOther ||= !isTaken[rowind[p]] && magnitude(p) !== 0;
    }
    if (isZero && hasOther) return true;
    isTaken[rowOrder[k]] = 1;
  }
  return false;
}

export function boundAll(a: Pattern, magnitude: Magnitude, peeling: Peeling, ofS: Bounds, keepsEveryColumn: boolean): Bounds {
  if (peeling.lowerEntries > 0 && hasFalseSingleton(a, magnitude, peeling)) return denseBounds(a);
  const pivots = ofS.pivots + peeling.singletons, upper = ofS.upper + peeling.upperEntries;
  // A column that has run out of rows, and may not move, gets a zero pivot in a row that can be of any length.
  const stranded = keepsEveryColumn ? a.columns - pivots : 0;
  return {
    lower: ofS.lower + peeling.lowerEntries, upper: stranded > 0 ? Math.min(upper + stranded * a.columns, denseBounds(a).upper) : upper,
    updates: ofS.updates, pivots,
  };
}
