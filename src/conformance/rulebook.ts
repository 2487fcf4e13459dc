import type { Precision } from './format/case.js';
import { lawFor } from './laws/index.js';
import type { Rule } from './rule.js';
import { allRules, furtherRules } from './rules/index.js';

let rules: Map<string, Rule> | undefined;
const knownRules = (): Map<string, Rule> =>
  rules ??= new Map(Object.entries({ ...allRules(), ...furtherRules(allRules()) }));

/** `gesv` for `dgesv`. A name that has a rule of its own, such as `dsgesv`, stays whole. */
export function stemOf({ routine, precision }: { routine: string; precision: Precision }): string {
  return routine.startsWith(precision) && !knownRules().has(routine) ? routine.slice(1) : routine;
}

/** A routine without a rule is called as LAPACK is, and is judged by its law, or else by the case's outputs. */
export function ruleFor(call: { routine: string; precision: Precision }): Rule {
  return knownRules().get(stemOf(call)) ?? lawFor(call.routine);
}

/**
 * The addresses of the files of reference vectors that ship in the package, for `readFile` in Node or `fetch`
 * elsewhere.
 */
export function referenceVectorUrls(): URL[] {
  const folder = '../testdata/vectors/'; // from dist; in a variable, so that bundlers do not take it for an asset
  return Object.keys(allRules()).sort().map((name) => new URL(`${folder}${name}.csv`, import.meta.url));
}
