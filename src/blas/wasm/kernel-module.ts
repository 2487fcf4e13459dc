import { arenaOf } from './arena.js';
import { decodeBase64, tryCompile } from './backend.js';

/** An embedded WebAssembly module, compiled on first use and instantiated once for each arena. */
export class KernelModule<Kernels> {
  private compiled: { module: WebAssembly.Module | undefined } | undefined;
  private readonly instances = new WeakMap<ArrayBufferLike, Kernels>();

  constructor(private readonly base64: string) {}

  /** The kernels that can address `buffer`; undefined unless it is an arena's. */
  on(buffer: ArrayBufferLike): Kernels | undefined {
    return this.instances.get(buffer) ?? this.instantiate(buffer);
  }

  private instantiate(buffer: ArrayBufferLike): Kernels | undefined {
    const memory = arenaOf(buffer)?.memory;
    if (!memory) return undefined;
    const { module } = this.compiled ??= { module: tryCompile(decodeBase64(this.base64)) };
    if (!module) return undefined;
    const kernels = new WebAssembly.Instance(module, { env: { memory } }).exports as Kernels;
    this.instances.set(buffer, kernels);
    return kernels;
  }
}
