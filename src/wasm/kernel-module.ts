import { inflateSync } from 'fflate/browser';
import type { NumericArray } from '../core/values.js';
import { type Arena, residenceOf } from './arena.js';
import { mayFuse } from './backend.js';
import { decodeBase64, tryCompile } from './compile.js';

/** A module with separate multiplication and addition; and after it, if that differs, relaxed SIMD's fused form. */
export interface Binary {
  readonly plainLength: number;
  /** Deflated, in base 64. */
  readonly packed: string;
}

/** What binds a module's kernels to an arena. */
export interface Binding {
  readonly module: WebAssembly.Module;
  readonly arena: Arena;
  /** The first cells of the arena, through which kernels take and give lists of integers. */
  readonly integers: Int32Array;
}

export type Instance<Kernels> = Kernels & Binding;

/** The bytes before the flags of the imported memory: "memory", then the kind of import. */
const MEMORY_IMPORT = '\x06memory\x02';
const SHARED_FLAG = 2;

function compile({ plainLength, packed }: Binary, fused: boolean, shared: boolean): WebAssembly.Module | undefined {
  const both = inflateSync(decodeBase64(packed));
  const bytes = fused && both.length > plainLength ? both.slice(plainLength) : both.slice(0, plainLength);
  if (shared) {
    const start = bytes.findIndex((_, at) =>
      [...MEMORY_IMPORT].every((letter, k) => bytes[at + k] === letter.charCodeAt(0)));
    bytes[start + MEMORY_IMPORT.length] |= SHARED_FLAG;
  }
  return tryCompile(bytes);
}

let modulesMade = 0;

/** An embedded WebAssembly module, compiled on first use and instantiated once for each arena. */
export class KernelModule<Kernels> {
  private readonly modules = new Map<string, WebAssembly.Module | undefined>();
  /** Its two places among an arena's instances: the fastest form, and after it the reproducible one. */
  private readonly slot = 2 * modulesMade++;

  /** `imports` are the functions that the module calls back. */
  constructor(private readonly binary: Binary, private readonly imports: WebAssembly.Imports = {}) {}

  /** The kernels that can address an arena; undefined if the host refuses them. */
  in(arena: Arena): Instance<Kernels> | undefined {
    const slot = mayFuse() ? this.slot : this.slot + 1;
    return (arena.instances[slot] ??= this.instantiate(arena)) as Instance<Kernels> | undefined;
  }

  /** The kernels that can address an array; undefined unless it is resident. */
  on(array: NumericArray): Instance<Kernels> | undefined {
    const arena = residenceOf(array);
    return arena && this.in(arena);
  }

  private instantiate(arena: Arena): Instance<Kernels> | undefined {
    const shared = arena.threads > 1;
    const module = (mayFuse() ? this.module('fused', shared) : undefined) ?? this.module('plain', shared);
    if (!module) return undefined;
    const { exports } = new WebAssembly.Instance(module, { ...this.imports, env: { memory: arena.memory } });
    return { ...exports as Kernels, module, arena, integers: new Int32Array(arena.buffer, 0, 1024) };
  }

  private module(form: 'plain' | 'fused', shared: boolean): WebAssembly.Module | undefined {
    const key = `${form} ${shared}`;
    if (!this.modules.has(key)) this.modules.set(key, compile(this.binary, form === 'fused', shared));
    return this.modules.get(key);
  }
}
