import { Gunzip } from 'fflate/browser';
import { MatrixFileError } from './error.js';
import { grouped } from './limits.js';

/** Deflate expands at most 1032 times, so one step yields no more than 17 MB. */
const STEP = 1 << 14;
/** The output kept on trust. A longer one is first measured, and expanded again only if it is within the limit. */
const KEPT = 1 << 27;
const TRAILER = 8;

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

export function gunzip(packed: Uint8Array, limit: number, name: string | undefined): Uint8Array {
  const parts: Uint8Array[] = [], tooLong = `the gzip data expand past the limit of ${grouped(limit)} bytes`;
  let size = 0;
  const members = expand(packed, name, (part) => {
    size += part.length;
    if (size > limit) throw new MatrixFileError(name, undefined, tooLong);
    if (size <= KEPT) parts.push(part);
    else if (statedSize(packed) > limit) throw new MatrixFileError(name, undefined, `${tooLong}, by their own account, or are cut short`);
    else parts.length = 0;
  });

  const whole = new Uint8Array(size);
  let filled = 0;
  const append = (part: Uint8Array): void => {
    whole.set(part, filled);
    filled += part.length;
  };
  if (size <= KEPT) parts.forEach(append);
  else expand(packed, name, append);

  if (!matchesTrailers(packed, whole, members)) throw damaged(name, 'their checksum is wrong');
  return whole;
}

/** The last four bytes: the length of the last member's output, modulo 2³². */
function statedSize(packed: Uint8Array): number {
  return new DataView(packed.buffer, packed.byteOffset).getUint32(packed.length - 4, true);
}

/** Where one of the concatenated streams of a gzip file ends, in the file and in the output. */
interface MemberEnd { packed: number; expanded: number }

function expand(packed: Uint8Array, name: string | undefined, take: (part: Uint8Array) => void): MemberEnd[] {
  const members: MemberEnd[] = [];
  let expanded = 0;
  const stream = new Gunzip((part) => {
    expanded += part.length;
    take(part);
  });
  stream.onmember = (offset) => members.push({ packed: offset, expanded });
  try {
    for (let at = 0; at < packed.length; at += STEP) stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  } catch (error) {
    throw error instanceof MatrixFileError || !(error instanceof Error) ? error : damaged(name, error.message);
  }
  return [...members, { packed: packed.length, expanded }];
}

function damaged(name: string | undefined, detail: string): MatrixFileError {
  return new MatrixFileError(name, undefined, `the gzip data are cut short or corrupt (${detail})`);
}

/** Each member ends with the CRC-32 and the length of its output, which fflate does not check. */
function matchesTrailers(packed: Uint8Array, whole: Uint8Array, members: MemberEnd[]): boolean {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length), table = crcTable();
  return members.every((end, k) => {
    const output = whole.subarray(members[k - 1]?.expanded ?? 0, end.expanded), trailer = end.packed - TRAILER;
    return trailer > 0 && view.getInt32(trailer, true) === crc32(table, output) && view.getUint32(trailer + 4, true) === output.length >>> 0;
  });
}

function crcTable(): Int32Array {
  return Int32Array.from({ length: 256 }, (_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
    return remainder;
  });
}

function crc32(table: Int32Array, bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc;
}
