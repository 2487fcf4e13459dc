import { type Access, usedIf } from '../../../core/check/argument-check.js';
import { type Fact, letter } from '../../../core/flags.js';
import type { Ref } from '../../../core/ref.js';

/** The letter of EQUED where that is an input, and otherwise `'N'`. It may be asked of arguments not yet checked. */
export function givenScaling(fact: Fact, equed: Ref<string> | undefined): string {
  return letter(fact) === 'F' ? letter(equed?.value ?? 'N') : 'N';
}

/** What a driver does with a vector of scale factors, which is an input if it `isGiven`. */
export function accessToFactors(fact: Fact, isGiven: boolean): Access {
  return letter(fact) === 'E' ? 'out' : usedIf(isGiven);
}

/** What a driver does with B, which it overwrites only to scale it. */
export function accessToRightSides(fact: Fact, equed: Ref<string> | undefined): Access {
  return letter(fact) === 'E' || givenScaling(fact, equed) !== 'N' ? 'out' : 'in';
}

/** The INFO of an expert driver that has solved its system: n + 1 unless `rcond` is known to reach `eps`. */
export function solvedInfo(n: number, rcond: number, eps: number): number {
  return rcond >= eps ? 0 : n + 1;
}
