// Rules for routines without reference vectors. Each states what the contract promises, and so needs no reference.
import { lapackRule } from '../lapack/info.js';
import type { Rule } from '../rule.js';
import type { Trial } from '../trial.js';
import { orthogonalLaws } from './orthogonal.js';
import { reductionLaws } from './reductions.js';
import { schurLaws } from './schur-forms.js';
import { smallLaws } from './small-problems.js';

/** The routines, by their names after the first letter; and their judge, which gets INFO too. */
export type Law = readonly [names: RegExp, judge: (trial: Trial, info: number) => void];

let laws: Law[] | undefined;

/** A case that gives all its outputs is compared with them, as one without a rule is. */
export function lawFor(routine: string): Rule {
  laws ??= [...orthogonalLaws(), ...reductionLaws(), ...schurLaws(), ...smallLaws()];
  const judge = laws.find(([names]) => names.test(routine.slice(1)))?.[1];
  return lapackRule((trial, info) => (trial.leavesOpen() ? judge?.(trial, info) : undefined));
}
