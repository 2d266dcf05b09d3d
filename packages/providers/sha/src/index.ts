export { shaProvider } from './provider';
