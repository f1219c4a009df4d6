// Serves the worker with the runtime's own server, and prints the URL.
import worker from './worker.js';

const address = { hostname: '127.0.0.1', port: 0 };
const announce = ({ port }) => console.log(`http://127.0.0.1:${port}`);

if (globalThis.Bun) {
  announce(Bun.serve({ ...address, fetch: worker.fetch }));
} else if (globalThis.Deno) {
  Deno.serve({ ...address, onListen: announce }, worker.fetch);
} else {
  const { serve } = await import('@hono/node-server');
  serve({ ...address, fetch: worker.fetch }, announce);
}
