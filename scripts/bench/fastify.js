import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { FASTEST_PEER } from './fastest-peer.js';
import { INPUT } from './form.js';
import { judge, printFigures, printRatio, ratio } from './measure.js';

const ROUNDS = 61;
const CONNECTIONS = 32;
const REQUESTS = 3200;
const HEADERS = [
  'de-DE,de;q=0.9,en;q=0.8',
  'fr-CH, fr;q=0.9',
  'pl',
  'ja,en-US;q=0.7',
  'ar',
  'en-US,en;q=0.9',
];

const body = JSON.stringify(INPUT);
const requests = HEADERS.map((header) =>
  Buffer.from(
    `POST / HTTP/1.1\r\nHost: localhost\r\nAccept-Language: ${header}\r\nContent-Type: application/json\r\nContent-Length: ${body.length}\r\n\r\n${body}`,
  ),
);

async function start(kind) {
  const child = spawn(process.execPath, [`${import.meta.dirname}/fastify-server.js`, kind], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  process.on('exit', () => child.kill());
  return { child, port: Number(await once(child.stdout, 'data')), rates: [] };
}

/** Requests a second. Raw sockets keep the client far cheaper than the server. */
async function load(port) {
  const begin = performance.now();
  const client = async () => {
    const socket = connect(port, '127.0.0.1');
    let sent = 0;
    const send = () => socket.write(requests[sent++ % requests.length]);
    socket.on('data', (chunk) => {
      if (chunk.toString('latin1', chunk.length - 2) !== ']}') return;
      if (sent < REQUESTS / CONNECTIONS) send();
      else socket.end();
    });
    send();
    await once(socket, 'close', { signal: AbortSignal.timeout(60_000) });
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, client));
  return (1000 * REQUESTS) / (performance.now() - begin);
}

async function ask({ port }, language) {
  const headers = { 'Accept-Language': language, 'Content-Type': 'application/json' };
  return (await fetch(`http://127.0.0.1:${port}`, { method: 'POST', headers, body })).json();
}

const servers = [await start('valingo'), await start('fixed'), await start('peer')];
for (const header of HEADERS) {
  const [ours, ...others] = await Promise.all(servers.map((server) => ask(server, header)));
  assert.equal(ours.errors[0].usedLanguage, header.slice(0, 2));
  for (const other of others) assert.deepEqual(other, ours);
}
for (let round = 0; round < 8; round++) for (const { port } of servers) await load(port);
for (let round = 0; round < ROUNDS; round++) {
  for (const { port, rates } of servers) rates.push(await load(port));
}
for (const { child } of servers) child.kill();

const [valingo, fixed, peer] = servers.map(({ rates }) => rates);
printFigures('A Fastify route on loopback, in six languages', 'requests/s', {
  valingo,
  'fixed text': fixed,
  [FASTEST_PEER]: peer,
});
judge('share of fixed text’s rate', ratio(valingo, fixed), { atLeast: 0.95 });
printRatio('share of the fastest peer’s rate', ratio(valingo, peer));
