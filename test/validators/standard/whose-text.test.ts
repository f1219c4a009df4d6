import * as v from 'valibot';
import { createLocalizer } from 'valingo';
import { validationPipe } from 'valingo/nest';
import { localized, validate, validateSync } from 'valingo/standard';
import { fromValibot } from 'valingo/valibot';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { ZOD_3, ZOD_4 } from '../zod/versions';

const localizer = createLocalizer({
  catalogs: {
    fr: { 'string.tooShort': 'Trop court', 'string.type': 'Du texte', required: 'Requis' },
  },
});
const french = { locale: 'fr', localizer };

/** The messages that a French reader gets, which every way in must agree on. */
async function read(schema, input): Promise<string[]> {
  const { issues } = validateSync(schema, input, french);
  const messages = issues.map(({ message }) => message);
  expect((await validate(schema, input, french)).issues).toEqual(issues);
  expect(localized(schema, french)['~standard'].validate(input).issues).toMatchObject(
    messages.map((message) => ({ message })),
  );
  const thrown = await validationPipe(schema)
    .transform(input, { type: 'body' })
    .catch((error) => error);
  expect(thrown.issues.map(({ message }) => message)).toEqual(
    issues.map(({ message, usedLanguage }) => (usedLanguage ? undefined : message)),
  );
  return messages;
}

describe('Valibot', () => {
  function loadPack(): void {
    v.setGlobalConfig({ lang: 'de' });
    v.setSchemaMessage(({ received }) => `Ungültiger Typ: ${received}`, 'de');
    v.setSpecificMessage(v.minLength, ({ received }) => `Zu kurz: ${received}`, 'de');
  }
  afterEach(() => {
    v.deleteGlobalConfig();
    v.deleteGlobalMessage();
    v.deleteSchemaMessage('de');
    v.deleteSpecificMessage(v.minLength, 'de');
  });
  const short = (message?) => v.pipe(v.string(), v.minLength(12, message));

  test('a language pack hides our text in no issue of a long list', async () => {
    loadPack();
    const messages = await read(v.array(short()), Array(80).fill('ab'));
    expect(messages).toEqual(Array(80).fill('Trop court'));
  });

  test('a language pack hides neither our text nor the author’s', async () => {
    loadPack();
    const schema = v.object({
      a: short(),
      b: v.string(),
      c: short('At least 12'),
      d: short(({ lang }) => `Short in ${lang}`),
      e: v.lazy(() => short()),
      f: v.union([v.string(), v.null()]),
    });
    const input = { a: 'ab', b: 4711, c: 'ab', d: 'ab', e: 'ab', f: 4711 };
    expect(await read(schema, input)).toEqual([
      'Trop court',
      'Du texte',
      'At least 12',
      'Short in de',
      'Trop court',
      'Du texte',
    ]);
  });

  test('a pack’s text that quotes nothing is replaced too', async () => {
    v.setGlobalConfig({ lang: 'de' });
    v.setSpecificMessage(v.minLength, 'Zu kurz', 'de');
    expect(await read(short(), 'ab')).toEqual(['Trop court']);
  });

  test('a pack quotes no value where the whole schema is lazy or asynchronous', async () => {
    loadPack();
    const lazy = v.lazy(() => v.tuple([v.number(), v.string(), v.number('Own')]));
    expect(await read(lazy, ['hunter2', 4711, 'hunter2'])).toEqual([
      'Enter a number.',
      'Du texte',
      'Own',
    ]);
    const waiting = v.objectAsync({ pin: v.customAsync(async () => false) });
    expect((await validate(waiting, { pin: 'hunter2' })).issues).toMatchObject([
      { message: 'Enter a valid value.' },
    ]);
  });

  test('a pack quotes no value through fromValibot with the schema', () => {
    loadPack();
    const schema = v.tuple([v.number(), v.string('From 1 to 5 words')]);
    expect(fromValibot(v.safeParse(schema, ['hunter2', 1]).issues, schema)).toEqual([
      { code: 'number.type', path: '0' },
      { code: 'string.type', path: '1', message: 'From 1 to 5 words' },
    ]);
  });

  test('the app’s global message stays, until it is deleted', async () => {
    const schema = short();
    v.setGlobalConfig({ lang: 'nl' });
    expect(await read(schema, 'ab')).toEqual(['Trop court']);
    v.setGlobalMessage(({ type }) => `Ours: ${type}`, 'nl');
    expect(await read(schema, 'ab')).toEqual(['Ours: min_length']);
    v.deleteGlobalMessage('nl');
    expect(await read(schema, 'ab')).toEqual(['Trop court']);
  });

  test('a global message that words some issues, and passes on the rest, is asked once', async () => {
    const word = vi.fn(({ type, message }) => (type === 'min_length' ? 'Ours' : message));
    v.setGlobalMessage(word);
    const schema = v.tuple([short(), v.string()]);
    validateSync(schema, ['ab', 1]);
    expect(word).toHaveBeenCalledTimes(2);
    expect(await read(schema, ['ab', 1])).toEqual(['Ours', 'Du texte']);
  });

  test('the texts of message() and config() stay, and so does one that reads like Valibot’s', async () => {
    const same = 'Invalid type: Expected string but received 1';
    const schema = v.tuple([
      v.message(v.string(), 'A'),
      v.config(v.string(), { message: 'B' }),
      v.string(same),
    ]);
    expect(await read(schema, [1, 1, 1])).toEqual(['A', 'B', same]);
  });

  test('the global config applies, and a frozen schema will do', async () => {
    const schema = Object.freeze(v.object({ a: v.string(), b: v.string() }));
    expect(await read(schema, {})).toEqual(['Requis', 'Requis']);
    v.setGlobalConfig({ abortEarly: true });
    expect(await read(schema, {})).toEqual(['Requis']);
  });

  test('an asynchronous schema runs each callback once', async () => {
    loadPack();
    const [check, getter] = [vi.fn(async () => true), vi.fn(() => short())];
    const schema = v.objectAsync({
      a: v.pipeAsync(v.string(), v.checkAsync(check)),
      b: v.lazy(getter),
    });
    const { issues } = await validate(schema, { a: '', b: '' }, french);
    expect([issues[0].message, check.mock.calls.length, getter.mock.calls.length]).toEqual([
      'Trop court',
      1,
      1,
    ]);
  });
});

describe('Zod’s global settings', () => {
  afterEach(() => z.config({ ...z.locales.en(), customError: undefined }));

  test('a locale does not hide our text, in a union either', async () => {
    z.config(z.locales.de());
    const schema = z.object({ a: z.string().min(3), b: z.string(), c: z.string().or(z.null()) });
    expect(await read(schema, { a: '', c: 1 })).toEqual(['Trop court', 'Requis', 'Du texte']);
    expect(await read(mini.string(), 1)).toEqual(['Du texte']);
  });

  test('the app’s own map stays where it gives a text, and is asked once', async () => {
    const customError = vi.fn(({ code }) => (code === 'too_small' ? 'Ours' : undefined));
    z.config({ ...z.locales.de(), customError });
    const schema = z.tuple([z.string().min(3), z.string()]);
    validateSync(schema, ['', 1]);
    expect(customError).toHaveBeenCalledTimes(2);
    expect(await read(schema, ['', 1])).toEqual(['Ours', 'Du texte']);
  });

  test('a text that reads like Zod’s stays inside a union', async () => {
    const schema = z.object({ a: z.string('Invalid input') }).or(z.null());
    expect(await read(schema, { a: 1 })).toEqual(['Invalid input']);
  });
});

describe.each(ZOD_4)('Zod %s', (_, z) => {
  test('an author’s text that reads like Zod’s stays', async () => {
    const schema = z.tuple([
      z.email('Invalid email address'),
      z.string('Invalid input'),
      z.string(),
    ]);
    expect(await read(schema, ['', 1, 1])).toEqual([
      'Invalid email address',
      'Invalid input',
      'Du texte',
    ]);
  });

  test('localized runs an asynchronous check once', async () => {
    const check = vi.fn(async () => false);
    await localized(z.object({ a: z.string().refine(check) }))['~standard'].validate({ a: '' });
    expect(check).toHaveBeenCalledOnce();
  });

  test('validateSync leaves no rejection unhandled', async () => {
    const schema = z.object({ a: z.string().refine(() => Promise.reject(new Error('down'))) });
    expect(() => validateSync(schema, { a: '' })).toThrow('the schema is asynchronous');
    await new Promise((resolve) => setTimeout(resolve));
  });
});

describe.each(ZOD_3)('Zod %s', (_, z) => {
  test('an author’s text that reads like Zod’s stays, on its own field alone', async () => {
    const schema = z.object({
      a: z.array(z.string().email('Invalid email').optional()),
      b: z.string({ required_error: 'Required' }),
      c: z.string(),
    });
    expect(await read(schema, { a: [''] })).toEqual(['Invalid email', 'Required', 'Requis']);
  });
});

describe.each([...ZOD_3, ...ZOD_4])('Zod %s', (_, z) => {
  test('the app’s error map stays', async () => {
    const earlier = z.getErrorMap();
    z.setErrorMap(() => ({ message: 'Ours' }));
    const messages = await read(z.string(), 1).finally(() => z.setErrorMap(earlier));
    expect(messages).toEqual(['Ours']);
  });

  test('Zod’s text on an issue that was copied from another parse is replaced', async () => {
    const schema = z.string().superRefine((value, context) => {
      context.addIssue(z.string().min(3).safeParse(value).error.issues[0]);
    });
    expect(await read(schema, '')).toEqual(['Trop court']);
  });

  test('validate runs each callback once', async () => {
    const [first, second, fill] = [vi.fn(() => true), vi.fn(async () => false), vi.fn(() => '')];
    const schema = z.object({
      a: z.string().default(fill),
      b: z.string().refine(first).refine(second),
    });
    await validate(schema, { b: '' });
    expect([first, second, fill].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1]);
  });

  test('localized has learnt by the second call that a schema waits', async () => {
    const check = vi.fn(async () => true);
    const standard = localized(z.string().refine(check))['~standard'];
    await standard.validate('');
    check.mockClear();
    await standard.validate('');
    expect(check).toHaveBeenCalledOnce();
  });

  test('validateSync names an asynchronous schema, and passes on what a callback throws', () => {
    expect(() =>
      validateSync(
        z.string().transform(async () => 1),
        '',
      ),
    ).toThrow('validateSync: the schema is asynchronous. Use "await validate()" for it.');
    const broken = z.string().refine(() => {
      throw new RangeError('broken');
    });
    expect(() => validateSync(broken, '')).toThrow(RangeError);
  });
});

test('a transform of Zod Mini waits only if it must', async () => {
  const length = (count) => mini.pipe(mini.string(), mini.transform(count));
  expect(
    validateSync(
      length((text) => text.length),
      'ab',
    ),
  ).toEqual({ success: true, value: 2 });
  const waiting = localized(length(async (text) => text.length));
  expect(await waiting['~standard'].validate('ab')).toEqual({ value: 2 });
});
