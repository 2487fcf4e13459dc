export * from './derived/routines.js';
