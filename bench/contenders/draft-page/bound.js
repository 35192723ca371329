export { prepare } from '../draft/bound.js';
