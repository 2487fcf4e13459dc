// Describes the arguments of a case. A value is a string, a number, a complex number { re, im }, a list of numbers, or a
// matrix as a list of rows. In a list or a matrix, '*' must not be referenced, and '?' is not set.

export const complex = (x) => (typeof x === 'number' ? { re: x, im: 0 } : x);

/** A matrix. It knows its columns, be it without rows. */
export const build = (m, n, entry) =>
  Object.assign(Array.from({ length: m }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j))), { columns: n });
export const columnsOf = (A) => A.columns ?? A[0].length;
export const mapMatrix = (A, entry) => build(A.length, columnsOf(A), (i, j) => entry(A[i][j], i, j));

/** A scalar, a vector or a matrix that is not set. */
export function blank(m, n) {
  if (m === undefined) return '?';
  return n === undefined ? Array(Math.max(0, m)).fill('?') : build(m, n, () => '?');
}

function shapeOf(value) {
  if (typeof value !== 'object' || !('length' in value)) return { kind: 'scalar', rows: 1, columns: 1, ld: 1 };
  const rows = value.length, isMatrix = 'columns' in value || Array.isArray(value[0]);
  return { kind: isMatrix ? 'matrix' : 'vector', rows, columns: isMatrix ? columnsOf(value) : 1, ld: rows };
}

function cellsOf(type, value) {
  if (type === 'text') return value;
  const { kind, columns } = shapeOf(value), round = type === 'float32' || type === 'complex64' ? Math.fround : Number;
  const cells = kind === 'matrix' ? Array.from({ length: columns }, (_, j) => value.map((row) => row[j])).flat()
    : kind === 'vector' ? [...value] : [value];
  return cells.map((x) => (typeof x === 'string' ? x : { re: round(complex(x).re), im: type.startsWith('complex') ? round(complex(x).im) : 0 }));
}

const argument = (direction, type, entry, exit) => ({
  direction, type, shape: shapeOf(entry ?? exit),
  entry: entry === undefined ? undefined : cellsOf(type, entry),
  exit: exit === undefined ? undefined : cellsOf(type, exit),
});

// Calls of LAPACK leave `exit` out, and get it from the library.
export const input = (type, value) => argument('in', type, value);
export const inout = (type, entry, exit) => argument('inout', type, entry, exit);
export const output = (type, value = blank(), exit = undefined) => argument('out', type, value, exit);
export const work = (type, length) => argument('work', type, blank(length));
export const returned = (type, value = blank()) => argument('return', type, undefined, value);

/** An output whose value the caller has from the reference. */
export const written = (type, value) => argument('out', type, undefined, value);

/** A case. `args` are in the order of the call; a bare integer or string is an input, and `undefined` is left out. */
export function makeCase(routine, precision, title, args) {
  const described = (value) => (typeof value === 'object' ? value : input(typeof value === 'string' ? 'text' : 'int', value));
  const present = Object.entries(args).filter(([, value]) => value !== undefined);
  return { routine, precision, title, arguments: present.map(([name, value]) => ({ name, ...described(value) })) };
}

/** The values of a case's arguments after the call, by name, in the form that the functions above take. */
export function resultsOf(vector) {
  return Object.fromEntries(vector.arguments.map(({ name, type, shape, entry, exit = entry }) => {
    if (typeof exit !== 'object') return [name, exit];
    const cells = exit.map((x) => (typeof x === 'string' || type.startsWith('complex') ? x : x.re));
    if (shape.kind === 'matrix') return [name, build(shape.rows, shape.columns, (i, j) => cells[i + j * shape.rows])];
    return [name, shape.kind === 'vector' ? cells : cells[0]];
  }));
}
