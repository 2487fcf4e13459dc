// Debian's reference LAPACK and OpenBLAS, called with the library's own argument lists.
import koffi from 'koffi';

const DEBIAN = '/usr/lib/x86_64-linux-gnu';

function load(path, debianPackage) {
  try {
    return koffi.load(`${DEBIAN}/${path}`);
  } catch (cause) {
    throw new Error(`this suite needs: apt-get install ${debianPackage}`, { cause });
  }
}

/** Fortran passes everything by address. A plain number is an integer; give a real scalar as a typed array. */
function byAddress(value) {
  if (typeof value === 'string') return Buffer.from(value);
  if (typeof value === 'number') return Int32Array.of(value);
  return ArrayBuffer.isView(value) ? value : new Float64Array(1); // a Ref
}

/** Returns `bind(routine, args)`, which prepares a call, so that only the call itself is timed. */
function binder(library) {
  return (routine, args) => {
    const lengths = args.filter((value) => typeof value === 'string').map(({ length }) => length);
    const call = library.func(`${routine}_`, 'void', [...args.map(() => 'void *'), ...lengths.map(() => 'size_t')]);
    return call.bind(null, ...args.map(byAddress), ...lengths);
  };
}

// The reference BLAS goes first: LAPACK then finds it loaded, whatever the system's default BLAS is.
export const referenceBlas = load('blas/libblas.so.3', 'libblas3');
export const reference = binder(load('lapack/liblapack.so.3', 'liblapack3'));
export const openBlas = binder(load('libopenblas.so.0', 'libopenblas0-pthread'));
