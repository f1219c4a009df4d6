import { setImmediate } from 'node:timers/promises';
import * as v from 'valibot';
import * as z from 'zod/mini';

const MISSING = { code: 'required', path: 'name' };

/** Which keys a copy lists, and which of them and their params are described. */
export function listKeys({ issueRegistry }) {
  const described = ({ description, params }) => ({
    description: Boolean(description),
    params: Object.fromEntries(Object.entries(params).map(([name, text]) => [name, Boolean(text)])),
  });
  return Object.fromEntries([...issueRegistry].map((key) => [key.code, described(key)]));
}

/** What `user` sees of the keys, scopes, localizers and errors of `maker`. */
export async function observeSharing(maker, user, prefix) {
  const say = (issue, options) => user.localize([issue], options)[0].message;
  const code = `${prefix}.seats`;
  const catalogs = { de: { required: 'Fehlt', [code]: 'Noch {left}' } };
  const [theirs, own] = [maker, user].map((copy) => copy.createLocalizer({ catalogs }));

  // Both localizers, and the one behind a bare call, have been used before the key exists.
  const issue = { code, path: 'seats', params: { left: 1000 }, message: '?', usedLanguage: 'en' };
  maker.setLocalizer(undefined);
  const sayAll = () => [theirs, own, undefined].map((localizer) => say(issue, { localizer }));
  sayAll();
  const key = maker.defineIssue(code, 'Only {left, number}', { description: 'Seats' });
  maker.defineLabel(`${prefix}Field`, 'Field');
  const lateKey = sayAll();

  const child = theirs.extend({ pl: { required: 'Brak' } });
  const extended = [say(MISSING, { localizer: child, locale: 'pl' })];
  theirs.update({ de: { ...catalogs.de, required: 'Fehlt noch' } });
  extended.push(say(MISSING, { localizer: child, locale: 'de' }));
  const inScope = user.withLocale({ locale: 'pl-PL', localizer: child }, user.currentLocale);

  maker.setLocalizer(child);
  const scope = await maker.withLocale('de-AT', async () => {
    await setImmediate();
    const seen = [user.currentLocale(), say(MISSING), user.withLocale({}, maker.currentLocale)];
    user.setLocale('pl');
    return [...seen, maker.currentLocale()];
  });

  const error = new maker.ValidationError([key.create({ left: 3 })]);
  return {
    registry: [user.issueRegistry.get(code)?.description, user.issueRegistry.has(code)],
    label: user.localize([{ code: 'required', path: `${prefix}Field` }])[0].label,
    lateKey,
    extended,
    inScope,
    scope,
    bound: maker.withLocale('pl', () => user.bindLocale(maker.currentLocale))(),
    isValidationError: error instanceof user.ValidationError,
    attached: (await readAttachments(maker, user, key)).map((each) => say(each, { locale: 'de' })),
  };
}

async function readAttachments(maker, user, key) {
  const { asMessage } = await maker.load('valibot');
  const { asError, asIssue } = await maker.load('zod');
  const { fromValibot } = await user.load('valibot');
  const { fromZod } = await user.load('zod');
  const refined = z
    .any()
    .check(z.superRefine((_, { addIssue }) => addIssue(asIssue(key, { left: 3 }))));
  return [
    ...fromValibot(v.safeParse(v.string(asMessage(key, { left: 1 })), 0).issues),
    ...fromZod(z.string(asError(key, { left: 2 })).safeParse(0).error.issues),
    ...fromZod(refined.safeParse(0).error.issues),
  ];
}
