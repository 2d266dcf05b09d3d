export { hmacProvider } from './provider';
