import type { Family } from '../rule.js';
import { general } from './general.js';
import { triangular } from './triangular.js';
import { tridiagonal } from './tridiagonal.js';

/** Every rule that the runner knows. */
export function allRules(): Family {
  return {
    ...general(),
    ...triangular(),
    ...tridiagonal(),
  };
}
