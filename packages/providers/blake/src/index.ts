export { blakeProvider } from './provider';
