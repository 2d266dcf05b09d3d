export { nativeProvider } from './provider';
