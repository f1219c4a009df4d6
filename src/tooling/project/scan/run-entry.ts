import { spawn } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../../node/input-error.js';
import { isReserved } from '../../../registry/built-in.js';
import type { KeyDefinition } from '../../../registry/key.js';
import { refTo } from '../settings.js';

/** The keys that a run registered, and the real paths of the files that called for them. */
interface Run {
  keys: KeyDefinition[];
  callers: string[];
}

type ChildMessage = (Run & { conflicts: string[]; isLoaded: boolean }) | { error: string };

const TIMEOUT_SECONDS = 120;

// A process of its own gives each run a fresh registry, and ends a server that the entry starts.
const CHILD = `
const [jiti, entry, language] = process.argv.splice(1);
const send = process.send.bind(process);
const answer = (valingo) => send({ valingo }, () => process.exit(0));
const callers = new Set();
let registry;
// Defining a key starts with a look at the registry, which is where we note the calling files.
Object.defineProperty(globalThis, Symbol.for('valingo.registry'), {
  get: () => registry,
  set(state) {
    registry = state;
    state.keys.get = (code) => {
      const { prepareStackTrace } = Error;
      Error.prepareStackTrace = (_, frames) => frames;
      for (const frame of new Error().stack) callers.add(frame.getFileName());
      Error.prepareStackTrace = prepareStackTrace;
      return Map.prototype.get.call(state.keys, code);
    };
  },
});
// Loading valingo leaves no trace until a key is defined, so we look for its code.
function hasLoadedValingo() {
  const session = new (require('node:inspector').Session)();
  const scripts = [];
  let found = false;
  session.connect();
  session.on('Debugger.scriptParsed', ({ params }) => scripts.push(params.scriptId));
  session.post('Debugger.enable');
  for (const scriptId of scripts) {
    session.post('Debugger.searchInContent', { scriptId, query: 'valingo.$' + '{name}' }, (_, reply) => {
      found ||= reply?.result.length > 0;
    });
  }
  return found;
}
require(jiti).createJiti(entry, { tsconfigPaths: true, jsx: true, fsCache: false }).import(entry).then(
  () => {
    const { keys = new Map(), conflicts = [], withoutLanguage } = registry ?? {};
    const listed = [...keys.values()].map((key) => (withoutLanguage?.has(key) ? { ...key, language } : key));
    answer({ isLoaded: !!registry || hasLoadedValingo(), keys: listed, conflicts: [...conflicts], callers: [...callers].filter(Boolean) });
  },
  (error) => answer({ error: String(error?.message ?? error).split('\\nRequire stack')[0] }),
);`;

/** Runs a module, TypeScript too, and gives the keys that it registered. `language` is for those that name none. */
export async function runEntry(cwd: string, entry: string, language: string): Promise<Run> {
  const { path, file } = refTo(cwd, entry);
  if (!existsSync(path)) throw new InputError('cannot be imported: it does not exist.', file);

  const answer = await new Promise<ChildMessage>((settle) => {
    const jiti = createRequire(import.meta.url).resolve('jiti');
    const child = spawn(
      process.execPath,
      ['--input-type=commonjs', '-e', CHILD, jiti, path, language],
      {
        cwd,
        // What the entry prints must not end up in our JSON.
        stdio: ['ignore', 2, 2, 'ipc'],
        timeout: TIMEOUT_SECONDS * 1000,
        killSignal: 'SIGKILL',
      },
    );
    child.on(
      'message',
      (message: { valingo?: ChildMessage }) => message?.valingo && settle(message.valingo),
    );
    child.on('error', ({ message }) => settle({ error: message }));
    child.on('close', (code) => {
      const end = child.killed
        ? `ran for over ${TIMEOUT_SECONDS} seconds`
        : `exited with code ${code}`;
      settle({ error: `it ${end} before it had loaded.` });
    });
  });

  if ('error' in answer) throw new InputError(`cannot be imported: ${answer.error}`, file);
  const [conflict] = answer.conflicts;
  if (conflict) {
    throw new InputError(`defines "${conflict}" with two texts. Give each a separate code.`, file);
  }
  if (!answer.isLoaded) {
    throw new InputError(
      'never loads valingo, so it defines no keys. Import another module.',
      file,
    );
  }
  const paths = answer.callers.map((name) =>
    name.startsWith('file:') ? fileURLToPath(name) : name,
  );
  return {
    keys: answer.keys.filter(({ code }) => !isReserved(code)),
    callers: paths.filter((each) => existsSync(each)).map((each) => realpathSync(each)),
  };
}
