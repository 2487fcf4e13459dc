export { type Backend, setBackend, setReproducible } from '../wasm/backend.js';
export { setNumThreads } from '../wasm/threads.js';
export * from './derived/routines.js';
