export { mdProvider } from './provider';
