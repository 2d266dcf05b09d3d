export { webcryptoProvider } from './provider';
