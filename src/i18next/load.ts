import { callApp } from '../localizer/diagnostic.js';
import type { Connector, Instance } from './instance.js';

const FIRST_RETRY_MS = 2000;
const MAX_RETRY_MS = 60_000;
/** After a time-out, no request waits for this long, unless the backend answers again. */
const OUTAGE_MS = 60_000;
/** A read that has no answer by then counts as failed. i18next's own retries take 11 seconds. */
const MAX_READ_MS = 30_000;
/** A timer with a longer delay fires at once. */
const MAX_TIMER_MS = 2_147_483_647;

/** The loading of one language and namespace that has not succeeded yet. */
interface Attempt {
  /** Settles with the first answer or time-out. Nobody waits for a retry. */
  firstTry?: Promise<void>;
  failures: number;
  retryAt: number;
  isPending: boolean;
}

const loaders = /* @__PURE__ */ new WeakMap<Connector, Loader>();

/** Waits for those of the resources that the instance does not have, for `timeout` at most. */
export async function loadLanguages(
  instance: Instance,
  languages: readonly string[],
  namespaces: readonly string[],
  timeout: number,
): Promise<void> {
  const connector = instance.services.backendConnector;
  if (!connector) {
    throw new Error('load: the i18next instance has no backend yet. Call its init() first.');
  }
  if (!connector.backend) return;
  const loader = loaders.get(connector) ?? new Loader(instance, connector);
  loaders.set(connector, loader);
  await Promise.all(
    languages.flatMap((language) => namespaces.map((ns) => loader.load(language, ns, timeout))),
  );
}

/** On its own, i18next makes each caller sit through all of its retries, or never tries again. */
class Loader {
  private readonly attempts = new Map<string, Attempt>();
  private reader: Connector;
  private downUntil = 0;

  constructor(
    private readonly instance: Instance,
    private readonly connector: Connector,
  ) {
    this.reader = createReader(connector);
  }

  load(language: string, namespace: string, timeout: number): Promise<void> | undefined {
    if (this.has(language, namespace)) return undefined;
    const name = `${language}|${namespace}`;
    const last = this.attempts.get(name);
    if (last && last.retryAt > Date.now()) return last.firstTry;
    if (last?.isPending) this.fail(name, new Error('The backend did not answer.'));

    const retryAt = Date.now() + Math.max(MAX_READ_MS, timeout);
    const attempt: Attempt = { failures: last?.failures ?? 0, retryAt, isPending: true };
    this.attempts.set(name, attempt);
    const answer = this.fetch(language, namespace, attempt);
    if (!last && this.downUntil <= Date.now()) attempt.firstTry = this.wait(answer, timeout);
    return attempt.firstTry;
  }

  private has(language: string, namespace: string): boolean {
    const bundle = this.instance.services.resourceStore?.data[language]?.[namespace];
    // Older versions of i18next store an empty bundle for a load that failed.
    return !!bundle && !(this.hasFailed(language, namespace) && Object.keys(bundle).length === 0);
  }

  private hasFailed(language: string, namespace: string): boolean {
    return (this.connector.state[`${language}|${namespace}`] ?? 0) < 0;
  }

  private async fetch(language: string, namespace: string, attempt: Attempt): Promise<void> {
    const name = `${language}|${namespace}`;
    if (this.hasFailed(language, namespace)) delete this.connector.state[name];
    // `loadLanguages` of i18next would not wait for a language that is already being loaded.
    await new Promise((done) => this.reader.reload([language], [namespace], done)).catch((error) =>
      this.fail(name, error),
    );
    attempt.isPending = false;
    if (this.has(language, namespace)) {
      this.attempts.delete(name);
      this.downUntil = 0;
    } else {
      const delay = Math.min(FIRST_RETRY_MS * 2 ** attempt.failures++, MAX_RETRY_MS);
      attempt.retryAt = Date.now() + delay;
    }
  }

  /** Ends a read that threw or hangs. i18next would wait for it, and count it as busy, for ever. */
  private fail(name: string, error: unknown): void {
    this.reader = createReader(this.connector);
    callApp('A listener of the i18next instance', () => this.connector.loaded(name, error));
  }

  private wait(answer: Promise<void>, timeout: number): Promise<void> {
    return new Promise((resolve) => {
      const giveUp = (): void => {
        this.downUntil = Date.now() + OUTAGE_MS;
        resolve();
      };
      const timer = setTimeout(giveUp, Math.min(timeout, MAX_TIMER_MS));
      void answer.then(() => {
        clearTimeout(timer);
        resolve();
      });
    });
  }
}

/** A copy of the connector with its own count of parallel reads, which we can throw away. */
function createReader(connector: Connector): Connector {
  const loaded = connector.loaded.bind(connector);
  return Object.assign(Object.create(connector), { readingCalls: 0, waitingReads: [], loaded });
}
