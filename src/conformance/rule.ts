import type { Invocation } from './invocation.js';
import type { Trial } from './trial.js';

/** How the cases of one routine are called and judged. */
export interface Rule {
  /** Turns a case's rows into calls of a JavaScript module, where these are not one call with the rows as its arguments. */
  invoke?(call: Invocation): void;
  /** Judges the outputs that may rightly differ from the reference's. */
  judge(trial: Trial): void;
}

/**
 * Rules by name. The rule `gesv` serves `sgesv`, `dgesv`, `cgesv` and `zgesv`; any other name serves the routine of
 * exactly that name. Each rule's reference vectors are in `testdata/vectors/NAME.csv`.
 */
export type Family = Readonly<Record<string, Rule>>;
