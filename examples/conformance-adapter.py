#!/usr/bin/env python3
"""Lets the conformance runner test a compiled LAPACK. It needs only Python's standard library.

    lapack-ts conformance --allow-missing --exec 'python3 conformance-adapter.py libopenblas.so.0'

The libraries are loaded in the order given, and routines are looked up in the last. The cases with illegal arguments
need a xerbla that returns: for Debian's reference LAPACK, name blas/libblas.so.3 before lapack/liblapack.so.3.
"""
import ctypes
import sys

GUARDS = 4  # elements before and behind each array
C_TYPES = {'bool': ctypes.c_int, 'int': ctypes.c_int, 'float32': ctypes.c_float, 'float64': ctypes.c_double,
           'complex64': ctypes.c_float, 'complex128': ctypes.c_double}


def answer(*words):
    print('@lapack-ts', ' '.join(map(str, words)), flush=True)


class Argument:
    """A line 'DIRECTION NAME TYPE SHAPE VALUES', and the memory that holds its values."""

    def __init__(self, line):
        self.direction, self.name, self.type, self.shape, values = line.rstrip('\n').split(' ', 4)
        if self.type == 'text':
            self.memory = ctypes.create_string_buffer(values.encode())
        else:
            numbers = [int(word) if self.type in ('bool', 'int') else float(word) for word in values.split()]
            self.memory = (C_TYPES[self.type] * len(numbers))()
            self.memory[:] = numbers

    def address(self, precision):
        if self.shape == 'scalar':
            return selector(self.name, precision) if self.name in ('select', 'selctg') else self.memory
        width = 2 if self.type.startswith('complex') else 1
        return ctypes.byref(self.memory, GUARDS * width * ctypes.sizeof(C_TYPES[self.type]))

    def send_back(self):
        values = [self.memory.value.decode()] if self.type == 'text' else self.memory[:]
        answer('value', self.name, self.shape, *values)


def selector(name, precision):
    """The function that selects an eigenvalue with a positive real part. It gets w, or alpha and then beta."""
    is_complex = precision in 'cz'
    count = (1 if is_complex else 2) + (name == 'selctg')

    def selects(*parts):
        w, beta = [complex(x[0], x[1] if is_complex else 0) for x in (parts[0], parts[-1])]
        return (w if name == 'select' else w * beta.conjugate()).real > 0

    part = ctypes.POINTER(ctypes.c_float if precision in 'sc' else ctypes.c_double)
    return ctypes.CFUNCTYPE(ctypes.c_int, *[part] * count)(selects)


def result_type(name):
    """gfortran returns a complex number as C returns a struct of its parts."""
    if not name.startswith('complex'):
        return C_TYPES[name]
    return type('Complex', (ctypes.Structure,), {'_fields_': [('re', C_TYPES[name]), ('im', C_TYPES[name])]})


def call(function, precision, arguments):
    """Fortran takes every argument by address, and then the length of each text."""
    result = next((argument for argument in arguments if argument.direction == 'return'), None)
    passed = [argument for argument in arguments if argument is not result]
    lengths = [ctypes.c_size_t(len(argument.memory.value)) for argument in passed if argument.type == 'text']
    function.restype = result_type(result.type) if result else None
    value = function(*[argument.address(precision) for argument in passed], *lengths)
    for argument in passed:
        argument.send_back()
    if result:
        answer('value', result.name, 'scalar', *([value.re, value.im] if hasattr(value, 're') else [value]))
    answer('done')


def main(paths):
    if not paths:
        sys.exit(__doc__)
    library = [ctypes.CDLL(path, ctypes.RTLD_GLOBAL) for path in paths][-1]
    if sys.stdin.readline().strip() != 'lapack-ts-protocol 1':
        return answer('error', 'this adapter speaks version 1 of the protocol')
    answer('ready')
    for line in sys.stdin:
        _, routine, precision, count = line.split()
        arguments = [Argument(sys.stdin.readline()) for _ in range(int(count))]
        function = getattr(library, routine + '_', None)
        if function:
            call(function, precision, arguments)
        else:
            answer('missing', 'the library has no', routine)


if __name__ == '__main__':
    main(sys.argv[1:])
