export { type Backend, setBackend } from './wasm/backend.js';
export * from './derived/routines.js';
