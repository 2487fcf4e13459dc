/** An option of `readMatrix` that settles what a file leaves open. */
export type ReadOptionName = 'decimal' | 'header' | 'rowLabels' | 'triplets' | 'variable';

/** A file that is wrong, ambiguous or too large. The message names the file, the line where there is one, and the cause. */
export class MatrixFileError extends Error {
  override readonly name = 'MatrixFileError';

  /**
   * @param file - The name that the reader was given for the file, if any.
   * @param line - The line at fault, counted from 1; undefined if the fault is the whole file's.
   * @param reason - The cause, without the place.
   * @param option - The option that may settle the matter, if the file is ambiguous rather than wrong.
   */
  constructor(
    readonly file: string | undefined, readonly line: number | undefined, readonly reason: string,
    readonly option?: ReadOptionName,
  ) {
    super(`${placeOf(file, line)}${reason}${option ? ` (see the option ${option})` : ''}`);
  }
}

export function placeOf(file: string | undefined, line: number | undefined): string {
  const place = [file, line && `line ${line}`].filter(Boolean).join(', ');
  return place && `${place}: `;
}

/** Text from a file, without the characters that would steer a terminal or break XML. */
export function printable(text: string): string {
  return text.replaceAll('\t', ' ').replace(/[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu, '\ufffd');
}

/** Text from a file, as a message shows it. */
export function quote(text: string): string {
  return `"${printable(text.length > 40 ? `${text.slice(0, 40)}…` : text)}"`;
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}
