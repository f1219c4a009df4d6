import type { LocaleData } from '../protocol.js';
import { type Banner, countChanges } from './banner.js';
import { callServer } from './call-server.js';
import { button } from './dom.js';
import { download } from './download.js';
import type { Session } from './session.js';

interface SaveOptions {
  /** `undefined` in an offline file. */
  token: string | undefined;
  banner: Banner;
  onSaved(): void;
  /** Called after the translator has loaded a file that somebody else changed. */
  onReloaded(): void;
}

/** Gives a function that sends a session's edits to the server, or downloads them if there is none. */
export function createSaver({
  token,
  banner,
  onSaved,
  onReloaded,
}: SaveOptions): (session: Session) => Promise<void> {
  let isSaving = false;

  async function reload(session: Session, token: string): Promise<void> {
    session.load(await callServer<LocaleData>(token, `/sheets/${session.locale}`));
    onReloaded();
    banner.showConflicts(
      session,
      'Loaded the new version and kept your changes. You can save now.',
    );
  }

  return async (session) => {
    if (isSaving) return;
    const { ready, faulty } = session.pending();
    if (ready.length + faulty === 0) return banner.show('good', 'There are no changes.');
    const kind = faulty > 0 ? 'bad' : 'good';
    const held =
      faulty > 0 ? ` ${countChanges(faulty)} with an error cannot be used yet: see “Faulty”.` : '';
    if (!token)
      return banner.show(kind, `Downloaded ${download(session)}. Send that file back.${held}`);

    isSaving = true;
    try {
      const body = { revision: session.revision, edits: ready };
      session.load(await callServer<LocaleData>(token, `/sheets/${session.locale}`, body), ready);
      onSaved();
      banner.show(kind, `Saved ${countChanges(ready.length)}.${held}`);
    } catch (error) {
      const { status, message } = error as Error & { status?: number };
      const reloadButton = button('Load the new version', () =>
        reload(session, token).catch(banner.showError),
      );
      banner.show(
        'bad',
        `Not saved. ${message} What you typed is still here. `,
        status === 409 ? reloadButton : '',
      );
    } finally {
      isSaving = false;
    }
  };
}
