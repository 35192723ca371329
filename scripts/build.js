import { buildLibrary } from './lib/builds.js';

await buildLibrary();
