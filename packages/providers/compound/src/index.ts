export { compoundProvider, createCompoundProvider } from './provider';
