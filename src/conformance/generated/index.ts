import type { VectorCase } from '../format/case.js';
import { type Filter, matcherOf } from '../run.js';
import { casesOf } from './plan.js';
import type { Recipe } from './recipe.js';
import { auxiliaryRecipes } from './recipes/auxiliary.js';
import { blasRecipes } from './recipes/blas.js';
import { generalRecipes } from './recipes/general-eigenvalues.js';
import { leastSquaresRecipes } from './recipes/least-squares.js';
import { systemRecipes } from './recipes/linear-systems.js';
import { orthogonalRecipes } from './recipes/orthogonal.js';
import { schurRecipes } from './recipes/schur-forms.js';
import { singularRecipes } from './recipes/singular-values.js';
import { sparseRecipes, sparseRoutines } from './recipes/sparse.js';
import { symmetricRecipes } from './recipes/symmetric-eigenvalues.js';
import { denseRoutines, type Routine } from './signature.js';

/** Which cases to generate. */
export interface GenerationOptions extends Filter {
  /** Only a few small cases of each routine, which still have each value of each flag. */
  quick?: boolean;
}

/** A routine that the suite knows. */
export interface Coverage extends Pick<VectorCase, 'routine' | 'precision'> {
  /** Why it has no generated case; absent if it has some. */
  reason?: string;
}

const REASONS: readonly (readonly [RegExp, string])[] = [
  [/^(xlaenv|xerbla|ilaver|ilaenv|.labad|.lamch|.lamc3)$/, 'its result is the implementation\'s own'],
  [/^.laco?n2?$/, 'it works by reverse communication'],
  [/^.lar(uv|nv)$/, 'its numbers are fixed by a table, not by mathematics'],
];

function knownRoutines(filter: Filter): [Routine, Recipe | undefined][] {
  const families = [
    blasRecipes, auxiliaryRecipes, systemRecipes, orthogonalRecipes, leastSquaresRecipes, symmetricRecipes, singularRecipes,
    generalRecipes, schurRecipes, sparseRecipes,
  ];
  const recipes = families.flatMap((family) => family()), matches = matcherOf(filter);
  return [...denseRoutines(), ...sparseRoutines()].filter(({ name, precision }) => matches({ routine: name, precision }))
    .sort((x, y) => (x.name.slice(1) + x.name < y.name.slice(1) + y.name ? -1 : 1))
    .map((routine) => [routine, recipes.find(({ names }) => names.test(routine.name.slice(1)))]);
}

/** Every routine of BLAS and LAPACK, and every sparse driver, that passes a filter. */
export function listCoverage(filter: Filter = {}): Coverage[] {
  return knownRoutines(filter).map(([{ name, precision }, recipe]) => ({
    routine: name, precision,
    ...!recipe && { reason: REASONS.find(([names]) => names.test(name))?.[1] ?? 'it has no rule yet' },
  }));
}

/**
 * Makes cases from fixed seeds, one at a time. What they expect comes from mathematics, and from no implementation.
 * Each is an ordinary case, which {@link formatVectors} can write.
 */
export function* generateCases(options: GenerationOptions = {}): Generator<VectorCase> {
  for (const [routine, recipe] of knownRoutines(options)) {
    if (recipe) yield* casesOf(routine, recipe, options.quick ?? false);
  }
}
