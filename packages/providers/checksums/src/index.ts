export { checksumsProvider } from './provider';
