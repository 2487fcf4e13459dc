// Debian's UMFPACK, called with the library's own argument lists: `native.umfpack_di_symbolic(...)`.
import koffi from 'koffi';

function load() {
  try {
    return koffi.load('libumfpack.so.5');
  } catch (cause) {
    throw new Error('this needs: apt-get install libsuitesparse-dev libopenblas0-pthread', { cause });
  }
}

const library = load();
const isRef = (value) => value !== null && typeof value === 'object' && !ArrayBuffer.isView(value) && 'value' in value;

/** Binds a di or zi routine on its first call. A Ref is an `int *` if it holds a number, and otherwise a `void **`. */
function bind(name) {
  let call;
  return (...args) => {
    const typeOf = (value) => (typeof value === 'number' ? 'int'
      : isRef(value) ? koffi.inout(typeof value.value === 'number' ? 'int *' : 'void **') : 'void *');
    call ??= library.func(name, 'int', args.map(typeOf));
    const cells = args.map((value) => (isRef(value) ? [value.value] : value)), status = call(...cells);
    args.forEach((value, i) => { if (isRef(value)) [value.value] = cells[i]; });
    return status;
  };
}

export const native = new Proxy({}, { get: (bound, name) => bound[name] ??= bind(name) });
