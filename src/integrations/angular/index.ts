export { BoundValueAccessor } from './value-accessor.js';
