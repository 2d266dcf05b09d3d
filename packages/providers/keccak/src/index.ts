export { keccakProvider } from './provider';
