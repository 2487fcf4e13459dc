import { type Arena, arenaOf } from './arena.js';
import { mayFuse } from './backend.js';
import { decodeBase64, tryCompile } from './compile.js';

/** A module in base 64: with separate multiplication and addition, and with relaxed SIMD's fused form if that differs. */
export interface Binary {
  readonly plain: string;
  readonly fused: string;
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

function compile(base64: string, shared: boolean): WebAssembly.Module | undefined {
  const bytes = decodeBase64(base64);
  if (shared) bytes[atob(base64).indexOf(MEMORY_IMPORT) + MEMORY_IMPORT.length] |= SHARED_FLAG;
  return tryCompile(bytes);
}

/** An embedded WebAssembly module, compiled on first use and instantiated once for each arena. */
export class KernelModule<Kernels> {
  private readonly modules = new Map<string, WebAssembly.Module | undefined>();
  private readonly fastest = new WeakMap<ArrayBufferLike, Instance<Kernels>>();
  private readonly reproducible = new WeakMap<ArrayBufferLike, Instance<Kernels>>();

  /** `imports` are the functions that the module calls back. */
  constructor(private readonly binary: Binary, private readonly imports: WebAssembly.Imports = {}) {}

  /** The kernels that can address `buffer`; undefined unless it is an arena's. */
  on(buffer: ArrayBufferLike): Instance<Kernels> | undefined {
    const instances = mayFuse() ? this.fastest : this.reproducible;
    return instances.get(buffer) ?? this.instantiate(buffer, instances);
  }

  private instantiate(buffer: ArrayBufferLike, instances: WeakMap<ArrayBufferLike, Instance<Kernels>>): Instance<Kernels> | undefined {
    const arena = arenaOf(buffer);
    if (!arena) return undefined;
    const shared = arena.threads > 1;
    const module = (mayFuse() && this.binary.fused ? this.module('fused', shared) : undefined) ?? this.module('plain', shared);
    if (!module) return undefined;
    const { exports } = new WebAssembly.Instance(module, { ...this.imports, env: { memory: arena.memory } });
    const instance = { ...exports as Kernels, module, arena, integers: new Int32Array(buffer, 0, 1024) };
    instances.set(buffer, instance);
    return instance;
  }

  private module(form: keyof Binary, shared: boolean): WebAssembly.Module | undefined {
    const key = `${form} ${shared}`;
    if (!this.modules.has(key)) this.modules.set(key, compile(this.binary[form], shared));
    return this.modules.get(key);
  }
}
