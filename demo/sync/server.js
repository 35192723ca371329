// Serves the demo and a y-websocket server on one loopback port. Documents live in memory.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { build } from 'vite';
import { WebSocketServer } from 'ws';
import { docs, setupWSConnection } from 'y-websocket/bin/utils';
import { root } from '../../scripts/lib/project.js';

const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** Bundles the page with the library's sources, and returns its files by path. */
export async function buildDemo() {
  const { output } = await build({
    root: join(root, 'demo/sync'),
    configFile: false,
    logLevel: 'warn',
    resolve: {
      alias: {
        'bound-elements/yjs': join(root, 'src/integrations/yjs/index.ts'),
        'bound-elements': join(root, 'src/index.ts'),
      },
    },
    build: { write: false, target: 'es2022', cssTarget: ['chrome123', 'firefox120', 'safari17.5'] },
  });
  return new Map(output.map((file) => [`/${file.fileName}`, file.code ?? file.source]));
}

export async function serveDemo(files, port = 0) {
  const server = createServer((request, response) => {
    const path = request.url.split('?')[0].replace(/^\/$/, '/index.html');
    const type = types[extname(path)] ?? 'text/plain';
    response.writeHead(files.has(path) ? 200 : 404, { 'content-type': `${type}; charset=utf-8` });
    response.end(files.get(path));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const bound = server.address().port;
  const origins = ['127.0.0.1', 'localhost'].map((host) => `http://${host}:${bound}`);

  // Any site that the user visits could otherwise open a socket to loopback.
  const verifyClient = ({ origin }) => origins.includes(origin);
  const sockets = new WebSocketServer({ server, verifyClient });
  sockets.on('connection', (socket, request) => setupWSConnection(socket, request));

  return {
    url: origins[0],
    port: bound,
    async close() {
      for (const socket of sockets.clients) socket.terminate();
      server.close().closeAllConnections();
      await once(server, 'close');
      // Each document has a timer, which would keep the process alive.
      for (const doc of docs.values()) doc.destroy();
      docs.clear();
    },
  };
}
