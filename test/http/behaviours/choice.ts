import fc from 'fast-check';
import { ValidationError } from 'valingo';
import { expect, it } from 'vitest';
import { unlessFuzzing } from '../../fuzz.js';
import type { App } from '../apps/app.js';
import { localizer, start } from '../fixtures.js';

const SOURCES = { query: 'lang', cookie: 'lang', header: 'X-Lang' };

function tooEarly(): never {
  const params = { min: new Date('2030-01-15T23:30:00Z') };
  throw new ValidationError([{ code: 'date.tooEarly', path: 'start', params }]);
}

export function choiceBehaviours<Request>(app: App<Request>): void {
  it('follows Accept-Language, and answers in the source language without one', async () => {
    const post = await start(app);
    expect((await post({ language: 'it, de-AT;q=0.8' })).messages).toEqual(['Pflichtfeld.']);
    expect((await post()).messages).toEqual(['Fill in this field.']);
  });

  it('reads no query parameter or cookie unless told to', async () => {
    const post = await start(app);
    const reply = await post({ language: 'de', path: '/?lang=fr', headers: { cookie: 'lang=fr' } });
    expect(reply.messages).toEqual(['Pflichtfeld.']);
  });

  it('puts the function first, then the query, the cookie and the header', async () => {
    const locale = (request: Request) => app.header(request, 'x-user');
    const post = await start(app, { locale: { ...SOURCES, locale } });
    const chosen = async (path: string, headers: Record<string, string>) =>
      (await post({ language: 'nl', path, headers })).json.errors[0]?.expectedLanguage;

    const header = { 'x-lang': 'it' };
    const cookie = { ...header, cookie: 'slang=da; lang="pt_BR"; theme=dark' };
    expect(await chosen('/', {})).toBe('nl');
    expect(await chosen('/', header)).toBe('it');
    expect(await chosen('/', cookie)).toBe('pt-BR');
    expect(await chosen('/?page=2&lang=fr', cookie)).toBe('fr');
    expect(await chosen('/?page=2&lang=fr', { ...cookie, 'x-user': 'de' })).toBe('de');
  });

  it.each(['it', '', '%E0%A4%A', '../../etc/passwd', 'x'.repeat(2000)])(
    'falls back to Accept-Language for a choice that is not on offer (%#)',
    async (choice) => {
      const post = await start(app, { locale: SOURCES });
      const reply = await post({ language: 'de', path: `/?lang=${choice}` });
      expect(reply.messages).toEqual(['Pflichtfeld.']);
    },
  );

  it('names in Vary the headers that it reads', async () => {
    const post = await start(app, { locale: SOURCES });
    expect((await post()).headers.vary).toBe('Accept-Language, Cookie, X-Lang');
  });

  it('lets no header, query or cookie fail the request or into a response header', async () => {
    const post = await start(app, { locale: SOURCES });
    const unit = fc.constantFrom(...'de fr - _ , ; q= 0 . * % " = & ÿ <b> __proto__'.split(' '));
    const junk = fc.string({ unit, size: 'medium' });
    const property = fc.asyncProperty(
      junk,
      junk,
      junk,
      junk,
      async (language, query, lang, own) => {
        const { status, headers } = await post({
          language,
          path: `/?lang=${encodeURIComponent(`${query}\r\nx-injected: 1`)}`,
          headers: { cookie: `lang=${lang}`, 'x-lang': own },
        });
        expect(status).toBe(422);
        expect(headers['content-language']).toMatch(/^(de|fr|en)$/);
        expect(headers['x-injected']).toBeUndefined();
      },
    );
    await fc.assert(property, unlessFuzzing({ numRuns: 40 }));
  });

  it('gives each tenant its wording, and the default to a request that has none', async () => {
    const tenants = new Map([['inn', localizer.extend({ de: { required: 'Das fehlt noch.' } })]]);
    const post = await start(app, {
      locale: { localizer: (request) => tenants.get(app.header(request, 'x-tenant') ?? '') },
    });
    const reply = await post({ language: 'de', headers: { 'x-tenant': 'inn' } });
    expect(reply.messages).toEqual(['Das fehlt noch.']);
    expect((await post({ language: 'de' })).messages).toEqual(['Pflichtfeld.']);
  });

  it('shows dates in the zone of the request, and in UTC for an unknown one', async () => {
    const timeZone = (request: Request) => app.header(request, 'x-zone');
    const post = await start(app, { locale: { timeZone }, route: tooEarly });
    const inZone = async (zone: string) =>
      (await post({ language: 'de', headers: { 'x-zone': zone } })).messages;
    expect(await inZone('Asia/Tokyo')).toEqual(['Frühestens am 16. Januar 2030.']);
    expect(await inZone('Mars/Olympus')).toEqual(['Frühestens am 15. Januar 2030.']);
  });

  it('takes a fixed localizer and zone, also from the error handler', async () => {
    const own = localizer.extend({ de: { 'date.tooEarly': 'Ab {min, date, short}.' } });
    const options = { localizer: own, timeZone: 'Asia/Tokyo' };
    for (const setup of [{ locale: options }, { errors: options }]) {
      const post = await start(app, { ...setup, route: tooEarly });
      expect((await post({ language: 'de' })).messages).toEqual(['Ab 16.1.30.']);
    }
  });

  it('refuses a misspelt option at set-up', async () => {
    await expect(start(app, { locale: { cookies: 'lang' } as never })).rejects.toThrow(
      'there is no option "cookies"',
    );
  });
}
