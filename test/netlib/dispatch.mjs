// One run of one test program: turns each Fortran call into a call of the library, on the same memory.
import { readFileSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as library from 'lapack-ts';

const [job, backend] = process.argv.slice(2);
const { addon, program, main, routines, tunable } = JSON.parse(readFileSync(job, 'utf8'));
const host = createRequire(import.meta.url)(addon);
const slots = new Float64Array(host.slots);

const WINDOW = 2 ** 30;
const UNKNOWN_LENGTH = 2 ** 24; // Fortran passes no lengths of arrays
const windows = new Map();

function view(type, address, length) {
  const start = Math.max(4096, address - (address % WINDOW));
  if (!windows.has(start)) windows.set(start, host.memory(start, 1.5 * WINDOW));
  return new globalThis[type === 'text' ? 'Uint8Array' : type](windows.get(start), address - start, length);
}

/** A Fortran function of up to three scalars, in the precision of the routine that was given it. */
function predicate(routine, address) {
  const cells = new (/^[sc]/.test(routine) ? Float32Array : Float64Array)(host.cells);
  return (...scalars) => {
    scalars.forEach((x, i) => cells.set(typeof x === 'number' ? [x] : [x.re, x.im], (16 * i) / cells.BYTES_PER_ELEMENT));
    return host.predicate(address);
  };
}

function load({ type, complex, logical }, address, textLength) {
  const cells = view(type, address, type === 'text' ? textLength : 2);
  if (logical) return cells[0] !== 0;
  return type === 'text' ? String.fromCharCode(...cells) : complex ? { re: cells[0], im: cells[1] } : cells[0];
}

const cellsOf = ({ type, complex }, value) => (type === 'text' ? [value.charCodeAt(0)] : complex ? [value.re, value.im] : [+value]);

function call({ name, args, result }) {
  const addresses = slots.slice(0, args.length);
  let nextLength = args.length;
  const before = args.map((argument, i) => (argument.kind === 'array' ? view(argument.type, addresses[i], UNKNOWN_LENGTH)
    : argument.kind === 'callback' ? predicate(name, addresses[i]) : load(argument, addresses[i], argument.type === 'text' ? slots[nextLength++] : 0)));
  const values = before.map((value, i) => (args[i].kind === 'out' ? { value } : value));
  for (const ispec of tunable ? [1, 2, 3] : []) library.xlaenv(ispec, ispec === 3 ? host.ilaenv(ispec) : host.ilaenv(ispec) || -1);

  const returned = library[name](...values);
  args.forEach((argument, i) => {
    if (argument.kind !== 'out') return;
    const { value } = values[i];
    if (argument.name === 'info' && returned !== value) throw new Error(`it returned ${returned}, but INFO is ${value}`);
    if (argument.complex || !Object.is(value, before[i])) view(argument.type, addresses[i], 2).set(cellsOf(argument, value)); // a constant is read-only
  });
  if (result) slots.set(cellsOf(result, returned));
}

library.setBackend(backend);
library.setXerbla(host.xerbla);
host.run(program, main, (id) => {
  try {
    call(routines[id]);
  } catch (error) {
    writeSync(2, `${routines[id].name} threw ${error.stack}\n`);
    throw error;
  }
});
