// npm run demo:sync [-- port]
import { buildDemo, serveDemo } from '../demo/sync/server.js';

const port = Number(process.argv[2] ?? 5180);

try {
  const { url } = await serveDemo(await buildDemo(), port);
  console.log(`Open ${url} in two windows. Ctrl+C stops the server.`);
} catch (error) {
  if (error.code !== 'EADDRINUSE') throw error;
  console.error(`Port ${port} is in use. Name another: npm run demo:sync -- ${port + 1}`);
  process.exitCode = 1;
}
