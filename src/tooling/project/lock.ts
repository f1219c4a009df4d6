import { randomBytes } from 'node:crypto';
import {
  mkdirSync,
  readdirSync,
  rmdirSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { InputError } from '../../node/input-error.js';
import { refTo, type Settings } from './settings.js';

const CLAIM_NAME = /^\.valingo-(?<host>.*)-(?<pid>\d+)-[\da-f]{8}\.lock$/;
const HEARTBEAT_MS = 1000;
/** For a holder whose process says nothing: it ran on another host, or its id was reused. */
const ABANDONED_AFTER_MS = 20_000;
const MAX_WAIT_MS = 60_000;

/**
 * Runs `action` while no other writer has the catalogs. It must both read and write them, and must
 * not take the lock again.
 *
 * Each writer puts a claim of its own into the folder, and goes ahead only if it sees no other. As
 * no two claims share a name, deleting that of a dead process can never hit a living one.
 */
export async function withLock<Result>(
  { cwd, dir }: Pick<Settings, 'cwd' | 'dir'>,
  action: () => Result | Promise<Result>,
): Promise<Result> {
  const folder = refTo(cwd, dir);
  const name = `.valingo-${getHost()}-${process.pid}-${randomBytes(4).toString('hex')}.lock`;
  const claim = join(folder.path, name);
  const deadline = Date.now() + MAX_WAIT_MS;
  const heartbeat = setInterval(
    () => attempt(() => utimesSync(claim, new Date(), new Date())),
    HEARTBEAT_MS,
  );
  let created: string | undefined;
  let retries = 10;
  try {
    while (true) {
      const failure = attempt(() => {
        created = mkdirSync(folder.path, { recursive: true }) ?? created;
        writeFileSync(claim, '');
      });
      // The writer before us has just removed the empty folder that it made.
      if (failure === 'ENOENT' && retries-- > 0) continue;
      // No catalog can be written here either. If one has to be, that failure names the file.
      if (failure) break;
      const rival = findRival(folder.path, name);
      if (!rival) break;
      rmSync(claim, { force: true });
      if (Date.now() > deadline) {
        throw new InputError(
          `is locked by another valingo command (${rival}). Try again when it has finished.`,
          folder.file,
        );
      }
      await setTimeout(2 + Math.random() * 20);
    }
    return await action();
  } finally {
    clearInterval(heartbeat);
    attempt(() => rmSync(claim));
    if (created) removeIfEmpty(folder.path, created);
  }
}

const getHost = (): string => hostname().replace(/[^\w.-]/g, '_');

/** Another writer's claim. Those of dead writers are deleted on the way. */
function findRival(folder: string, own: string): string | undefined {
  return readdirSync(folder).find((name) => {
    const { host, pid } = CLAIM_NAME.exec(name)?.groups ?? {};
    if (!pid || name === own) return false;
    const path = join(folder, name);
    const touched = statSync(path, { throwIfNoEntry: false })?.mtimeMs;
    if (touched === undefined) return false;
    const hasEnded = host === getHost() && attempt(() => process.kill(Number(pid), 0)) === 'ESRCH';
    if (!hasEnded && Math.abs(Date.now() - touched) < ABANDONED_AFTER_MS) return true;
    attempt(() => rmSync(path));
    return false;
  });
}

/** A command that wrote nothing leaves no new folder behind. */
function removeIfEmpty(folder: string, top: string): void {
  const failure = attempt(() => rmdirSync(folder));
  if (!failure && folder.length > top.length) removeIfEmpty(dirname(folder), top);
}

/** Gives the system's error code, if the action fails. */
function attempt(action: () => unknown): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code ?? 'UNKNOWN';
  }
}
