// Plugins for the server that Web Test Runner loads the tests from.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';

/** Resolves `x.js` to `x.ts` for JavaScript tests; the esbuild plugin does so only within .ts. */
export const typeScriptSources = (root) => ({
  name: 'typescript-sources',
  resolveImport({ source, context }) {
    if (!/^[./].*\.js$/.test(source)) return undefined;
    const typeScript = source.replace(/js$/, 'ts');
    const path = posix.resolve(posix.dirname(context.path), typeScript);
    return existsSync(join(root, path)) ? typeScript : undefined;
  },
});

/** Keeps the server off the network: given a loopback hostname, it listens on every interface. */
export const loopbackOnly = () => ({
  name: 'loopback-only',
  serverStart({ server, config }) {
    const listen = server.listen.bind(server);
    server.listen = (options, ready) => listen({ ...options, host: config.hostname }, ready);
  },
});
