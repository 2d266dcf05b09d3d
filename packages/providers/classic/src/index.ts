export { classicProvider } from './provider';
