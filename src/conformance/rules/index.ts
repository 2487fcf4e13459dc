import type { Family } from '../rule.js';
import { band } from './band.js';
import { definite } from './definite.js';
import { generalEigenvalues } from './general-eigenvalues.js';
import { general } from './general.js';
import { indefinite } from './indefinite.js';
import { leastSquares } from './least-squares.js';
import { matrix } from './matrix.js';
import { mixed } from './mixed.js';
import { singularValues } from './singular-values.js';
import { superlu } from './superlu.js';
import { symmetricEigenvalues } from './symmetric-eigenvalues.js';
import { triangular } from './triangular.js';
import { tridiagonal } from './tridiagonal.js';
import { umfpack } from './umfpack.js';

/** Every rule that the runner knows. */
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
