/** Receives a routine's name, in upper case, and the position, from 1, of its illegal argument. */
export type XerblaHandler = (name: string, position: number) => void;

let handler: XerblaHandler | null = null;

/**
 * Replaces the treatment of illegal arguments. By default, a routine with INFO sets it to `-position` and returns,
 * and a routine without throws. With a handler, both kinds call it and then return.
 *
 * @param replacement - The handler, or `null` for the default.
 */
export function setXerbla(replacement: XerblaHandler | null): void {
  if (replacement !== null && typeof replacement !== 'function') {
    throw new TypeError('setXerbla: the handler must be a function or null');
  }
  handler = replacement;
}

/** Tells the user's handler of an illegal argument. Returns whether there is a handler. */
export function notifyXerbla(routine: string, position: number): boolean {
  if (!handler) return false;
  handler(routine.toUpperCase(), position);
  return true;
}
