export { yjsStore } from './yjs-store.js';
