export { wasmProvider } from './provider';
