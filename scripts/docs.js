import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './lib/project.js';
import { reference, REFERENCE } from './lib/reference.js';

writeFileSync(join(root, REFERENCE), await reference());
