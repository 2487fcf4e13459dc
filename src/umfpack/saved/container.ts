// The bytes of a saved object: a header, a list of arrays, and a checksum. docs/umfpack.md describes the format.

const MAGIC = 'lpts-umf', VERSION = 1, HEADER_BYTES = 16, CHECKSUM_BYTES = 4;

export type Section = Int32Array | Float64Array;
type SectionType = Int32ArrayConstructor | Float64ArrayConstructor;

/** CRC-32, as in gzip. */
function checksum(bytes: Uint8Array, length: number): number {
  const table = new Int32Array(256).map((_, byte) => {
    for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
    return byte;
  });
  let crc = -1;
  for (let i = 0; i < length; i++) crc = table[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc;
}

export function pack(kind: number, sections: readonly Section[]): Uint8Array {
  const bytes = new Uint8Array(sections.reduce((sum, section) => sum + 8 + section.byteLength, HEADER_BYTES + CHECKSUM_BYTES));
  const view = new DataView(bytes.buffer);
  bytes.set(Array.from(MAGIC, (character) => character.charCodeAt(0)));
  view.setInt32(8, VERSION, true);
  view.setInt32(12, kind, true);
  let at = HEADER_BYTES;
  for (const section of sections) {
    view.setBigUint64(at, BigInt(section.length), true);
    at += 8;
    if (section instanceof Int32Array) for (let i = 0; i < section.length; i++, at += 4) view.setInt32(at, section[i], true);
    else for (let i = 0; i < section.length; i++, at += 8) view.setFloat64(at, section[i], true);
  }
  view.setInt32(at, checksum(bytes, at), true);
  return bytes;
}

/** The arrays of an object of this kind; undefined unless the bytes are exactly one such. */
export function unpack<const Types extends readonly SectionType[]>(
  bytes: Uint8Array, kind: number, types: Types,
): { [K in keyof Types]: InstanceType<Types[K]> } | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length), end = bytes.length - CHECKSUM_BYTES;
  if (end < HEADER_BYTES || String.fromCharCode(...bytes.subarray(0, 8)) !== MAGIC) return undefined;
  if (view.getInt32(8, true) !== VERSION || view.getInt32(12, true) !== kind
    || view.getInt32(end, true) !== checksum(bytes, end)) return undefined;
  const sections: Section[] = [];
  let at = HEADER_BYTES;
  for (const Type of types) {
    const length = at + 8 <= end ? Number(view.getBigUint64(at, true)) : Infinity;
    if ((at += 8) + length * Type.BYTES_PER_ELEMENT > end) return undefined;
    const section = new Type(length);
    if (section instanceof Int32Array) for (let i = 0; i < length; i++, at += 4) section[i] = view.getInt32(at, true);
    else for (let i = 0; i < length; i++, at += 8) section[i] = view.getFloat64(at, true);
    sections.push(section);
  }
  return at === end ? sections as { [K in keyof Types]: InstanceType<Types[K]> } : undefined;
}
