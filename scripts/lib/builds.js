// The builds that tests load. Each is skipped while nothing that it reads or wrote has changed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { cache, filesIn, projectPath, root } from './project.js';
import { unlessUpToDate } from './stamp.js';

function libraryInputs() {
  const { dependencies, devDependencies, peerDependencies } = JSON.parse(
    readFileSync(join(root, 'package.json'), 'utf8'),
  );
  // The declarations depend on which peers, and which of their types, are installed.
  const installed = Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies })
    .flatMap((name) => [name, `@types/${name}`])
    .map((name) => `node_modules/${name}/package.json`);
  const settings = ['vite.config.ts', 'tsconfig.json', 'tsconfig.build.json'];
  return ['src', 'scripts', 'package.json', 'package-lock.json', ...settings, ...installed];
}

/** Brings dist/ and custom-elements.json up to date. */
export function buildLibrary() {
  const outputs = ['dist', 'custom-elements.json'];
  return unlessUpToDate({ name: 'library', inputs: libraryInputs(), outputs }, () =>
    runScript('scripts/write-dist.js'),
  );
}

/** Where the tests' playground is built: below `root`, at `path`, as a site in any folder would be. */
export const playgroundSite = { root: join(cache, 'playground'), path: 'some/folder' };

/** Brings the playground at `playgroundSite` up to date. */
export function buildPlayground() {
  const folder = join(playgroundSite.root, playgroundSite.path);
  const demo = filesIn('demo').filter((path) => !path.includes('/dist/'));
  const inputs = [...libraryInputs(), ...demo];
  return unlessUpToDate({ name: 'playground', inputs, outputs: [projectPath(folder)] }, () => {
    rmSync(folder, { recursive: true, force: true });
    return runScript('scripts/demo.js', 'build', folder);
  });
}

/** In a process of its own, since Vite sets NODE_ENV, which the tests would inherit. */
async function runScript(...args) {
  const script = spawn(process.execPath, args, { cwd: root, stdio: ['ignore', 'ignore', 2] });
  const [status] = await once(script, 'exit');
  if (status !== 0) throw new Error(`The build failed: node ${args.join(' ')}`);
}
