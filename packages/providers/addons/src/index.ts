export { createAddonsProvider } from './provider';
