import { expect, it } from 'vitest';

/**
 * What the small API does on every runtime. It takes `{ name, email }` with a name of at least
 * five characters, reads the query parameter `lang`, and answers a valid body with its locale.
 */
export function apiBehaviours(urlOf) {
  const post = (language, body, query = '') =>
    fetch(`${urlOf()}${query}`, {
      method: 'POST',
      headers: { 'accept-language': language, 'content-type': 'application/json' },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
  const messagesOf = async (response) => (await response.json()).errors.map((e) => e.message);

  it('answers an invalid body with a problem in the caller’s language', async () => {
    const response = await post('de-CH, en;q=0.5', { name: 'Al' });
    expect(response.status).toBe(422);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-type': 'application/problem+json; charset=utf-8',
      'content-language': 'de',
      vary: expect.stringContaining('Accept-Language'),
    });
    expect((await response.json()).errors).toMatchObject([
      {
        pointer: '#/name',
        code: 'string.tooShort',
        message: 'Geben Sie mindestens 5 Zeichen ein.',
      },
      { pointer: '#/email', code: 'required', message: 'Füllen Sie dieses Feld aus.' },
    ]);
  });

  it('puts the query parameter first', async () => {
    const response = await post('de', { name: 'Alice' }, '?lang=fr');
    expect(await messagesOf(response)).toEqual(['Renseignez ce champ.']);
  });

  it('answers malformed JSON with a localized 400', async () => {
    const response = await post('de', '{"name":');
    expect(response.status).toBe(400);
    expect(await messagesOf(response)).toEqual(['Senden Sie die Daten im gültigen JSON-Format.']);
  });

  it('keeps each scope across awaits, with many requests in flight', async () => {
    const languages = Array.from({ length: 10 }, () => ['de', 'ja', 'fr', 'pl']).flat();
    const body = { name: 'Alice', email: 'alice@example.com' };
    const locales = languages.map(async (tag) => (await (await post(tag, body)).json()).locale);
    expect(await Promise.all(locales)).toEqual(languages);
  });
}
