import { exportCatalog, extract, importCatalog } from 'valingo/tools';
import { expect } from 'vitest';
import { readEntries } from '../../../src/catalog/entries';
import { openStore } from '../../../src/tooling/editor/store';
import { type createProject, defining } from '../../project';
import { EDITORS } from './edit-export';

const DE = 'locales/de.json';

interface Key {
  /** Stays through renames and new texts. Each translation has it too. */
  name: string;
  code: string;
  text: string;
  /** A text in a schema, which is its own code. */
  isInline?: boolean;
}

/** A file that is with a translator. */
interface Delivery {
  format: keyof typeof EDITORS;
  text: string;
  keys: Key[];
  exported: Map<string, string>;
  edits: Map<string, string>;
}

/**
 * The people who work on one project. After each of their steps, every translation must be where it
 * was, unless the command reported that it went.
 */
export class Team {
  private keys: Key[] = ['cart.empty', 'age', 'age.min'].map((code, index) => {
    const name = 'ABC'[index];
    return { name, code, text: `Rule ${name} first` };
  });
  /** The key that each code has ever named. */
  private readonly names = new Map(this.keys.map(({ code, name }) => [code, name]));
  private readonly removed: Key[] = [];
  private readonly deliveries: Delivery[] = [];
  private page: Awaited<ReturnType<typeof openStore>> | undefined;
  private counter = 0;

  constructor(
    private readonly project: ReturnType<typeof createProject>,
    private readonly settings: { cwd: string; sourceCatalog?: string | undefined },
    writeCatalog: (keys: (Key & { message: string })[]) => object,
  ) {
    project.write('package.json', { valingo: { inline: true } });
    this.setKeys(this.keys);
    project.write(
      DE,
      writeCatalog(this.keys.map((key) => ({ ...key, message: this.translate(key) }))),
    );
  }

  addKey(): void {
    const name = this.nextWord().toUpperCase();
    this.setKeys([...this.keys, { name, code: `new.${name}`, text: `Rule ${name} first` }]);
  }

  /** It is translated at once, so that the later steps have something to lose. */
  async addInlineText(): Promise<void> {
    const name = this.nextWord().toUpperCase();
    const text = `Rule ${name} first`;
    this.setKeys([{ name, code: text, text, isInline: true }, ...this.keys]);
    await this.extract();
    this.editCatalog(this.readKnownEntries().findIndex(({ code }) => code === text));
  }

  removeKey(pick: number): void {
    if (this.keys.length === 1) return;
    const key = choose(this.keys, pick);
    this.removed.push(key);
    this.setKeys(this.keys.filter((each) => each !== key));
  }

  restoreKey(): void {
    this.setKeys([...this.keys, ...this.removed.splice(-1)]);
  }

  editSource(pick: number): void {
    this.changeKey(pick, ({ name, code, isInline }) => {
      const text = `Rule ${name} ${this.nextWord()}`;
      return { text, code: isInline ? text : code };
    });
  }

  /** An inline text becomes a key. */
  rename(pick: number): void {
    const word = this.nextWord();
    // Some of these are hard to nest, or look like the fields of an entry.
    this.changeKey(pick, ({ code, isInline }) => ({
      isInline: false,
      code: choose(
        [
          word,
          `cart.${word}`,
          `${isInline ? 'text' : code}.${word}`,
          `${word}.source`,
          `${word}.message`,
        ],
        pick >> 2,
      ),
    }));
  }

  /** With an extract on each side, a translation must follow wherever its source is recorded. */
  async renameAndExtract(pick: number): Promise<void> {
    await this.extract();
    const { code, name } = choose(this.keys, pick);
    const entry = this.readEntries().find((each) => each.code === code);
    const isRecorded = entry?.fields?.source !== undefined || this.settings.sourceCatalog;
    const message = this.read().get(code);
    // Only entries are marked unused. Elsewhere, an earlier code with another text is a rival.
    const related = this.readEntries().filter((each) => this.names.get(each.code) === name);
    const hasRival =
      !related.every(({ shape, fields }) => shape === 'entry' && fields?.source) &&
      related.some((each) => each.message && each.message !== message);
    this.rename(pick);
    await this.extract(pick % 2);
    if (isRecorded && message && !hasRival)
      expect(this.read().get(choose(this.keys, pick).code)).toBe(message);
  }

  async extract(pick = 0): Promise<void> {
    const before = this.read();
    const options = { ...this.settings, prune: pick % 2 === 1 };
    const { deleted = [], files } = await extract(options);
    const after = this.read();
    const isLive = (code: string): boolean => this.keys.some((key) => key.code === code);
    const wasMoved = (code: string, message: string): boolean =>
      !!files[0].moved?.some(({ from, to }) => from === code && after.get(to) === message);
    this.expectKept(
      before,
      (code, message) =>
        options.prune &&
        !isLive(code) &&
        (wasMoved(code, message) || deleted.some((each) => each.message === message)),
    );
    expect(
      (await extract({ ...options, check: true })).files.filter(({ changed }) => changed),
    ).toEqual([]);
  }

  async export(pick: number): Promise<void> {
    const format = choose(Object.keys(EDITORS), pick) as Delivery['format'];
    const exported = this.read();
    const sent = await exportCatalog({ cwd: this.settings.cwd, locale: 'de', format });
    const text = sent.bytes ? Buffer.from(sent.bytes).toString('latin1') : sent.text;
    this.deliveries.push({ format, text, exported, keys: this.keys, edits: new Map() });
    this.expectKept(exported, () => false);
    this.editDelivery(pick >> 2);
  }

  editDelivery(pick: number): void {
    const delivery = this.deliveries.at(-1);
    if (!delivery) return;
    const key = choose(delivery.keys, pick);
    const message = this.translate(key);
    delivery.edits.set(key.code, message);
    delivery.text = EDITORS[delivery.format](delivery.text, key.code, message);
  }

  editCatalog(pick: number): void {
    const entries = this.readKnownEntries();
    if (entries.length === 0) return;
    const { code, location, fields } = choose(entries, pick);
    const path = fields ? [...location, 'message'] : location;
    const root = this.project.json(DE);
    const parent = path.slice(0, -1).reduce((node, name) => node[name], root);
    parent[path.at(-1) as string] = this.translate({ name: this.names.get(code) as string });
    this.project.write(DE, root);
  }

  /** A file may come back late, out of order, or twice. */
  async import(pick: number): Promise<void> {
    if (this.deliveries.length === 0) await this.export(pick);
    const { format, text, edits, exported } = choose(this.deliveries, pick);
    const file = `inbox/de.${format}`;
    this.project.write(file, Buffer.from(text, format === 'xlsx' ? 'latin1' : 'utf8'));
    const before = this.read();
    const { changed, skipped } = await importCatalog({ cwd: this.settings.cwd, file });
    const after = this.read();
    // Only a text that the translator saw and changed may be replaced.
    const seen = [...edits.keys()].map((code) => exported.get(code));
    this.expectKept(
      before,
      (code, message) =>
        seen.includes(message) &&
        changed.some((each) => each.code === code && each.before === message),
    );
    for (const [code, message] of edits) {
      const isReported = skipped.some((each) => this.names.get(each.code) === this.names.get(code));
      expect(isReported || [...after.values()].includes(message), `${message} came in`).toBe(true);
    }
  }

  /** The page stays open while the code changes, unless it is restarted. */
  async saveFromPage(pick: number): Promise<void> {
    if (!this.page || pick % 3 === 0) this.page = await openStore({ cwd: this.settings.cwd });
    const before = this.read();
    const { revision, units } = this.page.load('de');
    const { code } = choose(
      units.filter(({ key }) => this.names.has(key.code)),
      pick,
    ).key;
    const message = this.translate({ name: this.names.get(code) as string });
    await this.page.save('de', revision, [{ code, message }]);
    expect(this.read().get(code)).toBe(message);
    this.expectKept(before, (each) => each === code);
  }

  private expectKept(
    before: Map<string, string>,
    mayGo: (code: string, message: string) => boolean,
  ): void {
    const after = this.read();
    const lost = [...before].filter(
      ([code, text]) => after.get(code) !== text && !mayGo(code, text),
    );
    const misplaced = [...after].filter(
      ([code, text]) => text.split(' ')[1] !== this.names.get(code),
    );
    expect({ lost, misplaced }).toEqual({ lost: [], misplaced: [] });
  }

  private readEntries(): ReturnType<typeof readEntries> {
    return readEntries(this.project.json(DE), (code) => this.names.has(code));
  }

  private readKnownEntries(): ReturnType<typeof readEntries> {
    return this.readEntries().filter(({ code }) => this.names.has(code));
  }

  /** The translations in the catalog, by code. */
  private read(): Map<string, string> {
    const translated = this.readEntries().filter(({ message }) => message?.startsWith('Regel '));
    return new Map(translated.map(({ code, message }) => [code, message as string]));
  }

  private changeKey(pick: number, change: (key: Key) => Partial<Key>): void {
    const key = choose(this.keys, pick);
    this.setKeys(this.keys.map((each) => (each === key ? { ...key, ...change(key) } : each)));
  }

  private setKeys(keys: Key[]): void {
    this.keys = keys;
    for (const { code, name } of keys) this.names.set(code, name);
    this.project.write(
      'src/keys.ts',
      defining(
        Object.fromEntries(
          keys.flatMap(({ code, text, isInline }) => (isInline ? [] : [[code, text]])),
        ),
      ),
    );
    const fields = keys
      .filter(({ isInline }) => isInline)
      .map(({ name, text }) => `${name}: z.string().min(1, '${text}')`);
    this.project.write('src/form.ts', `import { z } from 'zod';\nz.object({ ${fields.join()} });`);
  }

  private translate({ name }: { name: string }): string {
    return `Regel ${name} für ${this.nextWord()}`;
  }

  private nextWord(): string {
    return `w${`${this.counter++}`.replace(/\d/g, (digit) => 'abcdefghij'[digit])}`;
  }
}

const choose = <Item>(items: readonly Item[], pick: number): Item => items[pick % items.length];
