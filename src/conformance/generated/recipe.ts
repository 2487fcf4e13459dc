import type { Choice, Draft } from './draft.js';

/** How the cases of some routines are made. */
export interface Recipe {
  /** Matches their names, after the first letter. */
  readonly names: RegExp;
  /**
   * The values of flags, as letters or as a list. A flag that a routine lacks is left out, unless its name starts with
   * `$`: that is a choice among inputs. The first value is the one that asks for most. Flags such as `uplo` need no
   * entry.
   */
  readonly choices?: Record<string, string | readonly Choice[]>;
  readonly make: (draft: Draft) => unknown;
}

export const recipe = (names: RegExp, choices: Recipe['choices'], make: Recipe['make']): Recipe =>
  ({ names, choices, make });

/** The choices of a logical argument. */
export const YES_NO = [true, false];
