// From whatever was saved to the bytes that the readers scan: unpacked, ASCII-compatible, and without a byte-order mark.
// They scan bytes because a large file does not fit into a string.
import { describeValue, tagOf } from '../core/values.js';
import { MatrixFileError } from './error.js';
import { gunzip, isGzip } from './gzip.js';
import { limitOf } from './limits.js';
import type { ReadOptions } from './types.js';

/** The first bytes of files that people take for matrix files, and what to do with each. */
const FOREIGN: readonly [signature: string, advice: string][] = [
  ['PK\x03\x04', 'a zip archive or a spreadsheet; unpack it, or save the sheet as CSV'],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook; save the sheet as CSV'],
  ['MATLAB 5.0 MAT-file', 'a MATLAB file; export the matrix as CSV or Matrix Market'],
  ['MATLAB 7.3 MAT-file', 'a MATLAB file; export the matrix as CSV or Matrix Market'],
  ['\x93NUMPY', 'a NumPy file, which is not text'],
  ['Octave-1-', 'in Octave\'s binary format; save it with -text'],
  ['\x89HDF', 'an HDF5 file; export the matrix as CSV, Matrix Market or .npy'],
  ['BZh9', 'packed with bzip2; unpack it first'],
  ['\xfd7zXZ', 'packed with xz; unpack it first'],
  ['\x28\xb5\x2f\xfd', 'packed with zstd; unpack it first'],
];
const TAR_SIGNATURE_AT = 257;
const PART = 1 << 24;

export function unpackedBytes(input: string | Uint8Array | ArrayBuffer, options: ReadOptions): Uint8Array {
  const bytes = bytesOf(input);
  return isGzip(bytes) ? gunzip(bytes, limitOf(options, 'bytes'), options.name) : bytes;
}

export function plainBytes(unpacked: Uint8Array, options: ReadOptions): Uint8Array {
  let bytes = unpacked;
  const foreign = startsWith(bytes, 'ustar', TAR_SIGNATURE_AT) && bytes[TAR_SIGNATURE_AT - 1] === 0
    ? 'a tar archive; unpack it first' : FOREIGN.find(([signature]) => startsWith(bytes, signature))?.[1];
  if (foreign) throw new MatrixFileError(options.name, undefined, `this is ${foreign}`);

  const wide = wideEncoding(bytes);
  if (wide) bytes = transcode(bytes, wide);
  while (startsWith(bytes, '\xef\xbb\xbf')) bytes = bytes.subarray(3);
  if (bytes.subarray(0, 1024).includes(0)) {
    throw new MatrixFileError(options.name, undefined, 'this is not text in UTF-8, UTF-16 or a code page');
  }
  return bytes.at(-1) === 0x1a ? bytes.subarray(0, -1) : bytes; // DOS marks the end of a file
}

function bytesOf(input: unknown): Uint8Array {
  if (typeof input === 'string') return new TextEncoder().encode(input);
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (/^(Shared)?ArrayBuffer$/.test(tagOf(input))) return new Uint8Array(input as ArrayBuffer); // perhaps of another realm
  throw new TypeError(`readMatrix: input must be a string, a Uint8Array or an ArrayBuffer, but is ${describeValue(input)}`);
}

export function startsWith(bytes: Uint8Array, signature: string, offset = 0): boolean {
  return [...signature].every((character, k) => bytes[offset + k] === character.charCodeAt(0));
}

/** UTF-16 shows by its mark or, as numbers are ASCII, by a zero in most second bytes. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le';
  if (startsWith(bytes, '\xfe\xff')) return 'utf-16be';
  const head = bytes.subarray(0, 1024), zeros = [0, 0];
  head.forEach((byte, k) => (zeros[k % 2] += Number(byte === 0)));
  return zeros[1] > head.length / 4 ? 'utf-16le' : zeros[0] > head.length / 4 ? 'utf-16be' : undefined;
}

function transcode(bytes: Uint8Array, encoding: string): Uint8Array {
  const decoder = new TextDecoder(encoding), encoder = new TextEncoder(), parts: Uint8Array[] = [];
  for (let at = 0; at < bytes.length; at += PART) {
    parts.push(encoder.encode(decoder.decode(bytes.subarray(at, at + PART), { stream: at + PART < bytes.length })));
  }
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

/**
 * A short run of bytes as text: UTF-8 if it is valid, and otherwise the Western code page. Only names and blanks depend
 * on that guess.
 */
export function textOf(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes);
  return text.includes('\ufffd') ? new TextDecoder('latin1').decode(bytes) : text;
}
