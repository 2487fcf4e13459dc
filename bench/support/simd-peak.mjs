// The most that 128-bit SIMD can do here: loops of independent operations that never touch memory.
import asc from 'assemblyscript/asc';

const REGISTERS = [...'abcdefghijkl'], UNROLL = 4, TURNS = 1_000_000;

async function loop(operation, flopsEach, features) {
  const { binary } = await asc.compileString(`export function run(): void {
    const x = v128.load(0);
    let ${REGISTERS.map((r, i) => `${r} = v128.load(${16 + 16 * i})`)};
    for (let turn = 0; turn < ${TURNS}; turn++) { ${REGISTERS.map((r, i) => `${r} = ${operation(r, i)};`).join('').repeat(UNROLL)} }
    ${REGISTERS.map((r, i) => `v128.store(${16 + 16 * i}, ${r});`).join('')}
  }`, { optimizeLevel: 3, runtime: 'stub', initialMemory: 1, enable: features });
  if (!WebAssembly.validate(binary)) return undefined;
  const { run } = new WebAssembly.Instance(new WebAssembly.Module(binary)).exports;
  return { run, flops: TURNS * UNROLL * REGISTERS.length * flopsEach };
}

/** Contenders, each with its `flops`: half products and half sums, and fused operations if the host has them. */
export async function peakLoops() {
  const separate = await loop((r, i) => `f64x2.${i % 2 ? 'add' : 'mul'}(${r}, x)`, 2, ['simd']);
  const fused = await loop((r) => `f64x2.relaxed_madd(x, x, ${r})`, 4, ['simd', 'relaxed-simd']);
  return fused ? { separate, fused } : { separate };
}
