import type { Family } from '../rule.js';
import { band } from './band.js';
import { definite } from './definite.js';
import { generalEigenvalues } from './general-eigenvalues.js';
import { general } from './general.js';
import { indefinite } from './indefinite.js';
import { leastSquares } from './least-squares.js';
import { matrix } from './matrix.js';
import { mixed } from './mixed.js';
import { orderings } from './orderings.js';
import { singularValues } from './singular-values.js';
import { incompleteLu, superlu } from './superlu.js';
import { symmetricEigenvalues } from './symmetric-eigenvalues.js';
import { packedTriangular, triangular } from './triangular.js';
import { tridiagonal } from './tridiagonal.js';
import { umfpack } from './umfpack.js';

/** The rules that have reference vectors. */
export function allRules(): Family {
  return {
    ...band(),
    ...definite(),
    ...general(),
    ...generalEigenvalues(),
    ...indefinite(),
    ...leastSquares(),
    ...matrix(),
    ...mixed(),
    ...singularValues(),
    ...superlu(),
    ...symmetricEigenvalues(),
    ...triangular(),
    ...tridiagonal(),
    ...umfpack(),
  };
}

/** The rules of routines that only have generated cases, and no law. Most are those of a sibling. */
export function furtherRules(rules: Family): Family {
  const siblings: Record<string, string> = {
    gbtf2: 'gbtrf', potf2: 'potrf', potrf2: 'potrf', pbtf2: 'pbtrf',
    umfpack_dl_solve: 'umfpack_di_solve', umfpack_zl_solve: 'umfpack_zi_solve',
  };
  for (const type of ['sy', 'he']) {
    for (const [name, sibling] of Object.entries({
      tf2: 'trf', tf2_rook: 'trf_rook', trs2: 'trs', tri2: 'tri', tri2x: 'tri',
    })) {
      siblings[type + name] = type + sibling;
    }
  }
  const borrowed = Object.fromEntries(Object.entries(siblings).map(([name, sibling]) => [name, rules[sibling]]));
  return { ...borrowed, ...packedTriangular(), ...incompleteLu(), ...orderings() };
}
