import { parseAcceptLanguage } from '../locale/accept-language.js';
import { cacheOf } from './cache.js';
import { Reader } from './reader.js';
import type { Snapshot } from './snapshot.js';

/** Whom to write for. */
export interface Request {
  /** An `Accept-Language` value. */
  header: string;
  timeZone: string;
  form: string | undefined;
}

/** A request, resolved against a snapshot. */
export interface Audience {
  reader: Reader;
  expectedLanguage: string | undefined;
}

const READER_COST = 10;

export function audienceOf(snapshot: Snapshot, { header, timeZone, form }: Request): Audience {
  const setting = cacheOf(snapshot).child(timeZone).child(form);
  const node = setting.child('headers').child(header);
  if (node.value === undefined) {
    const { accepted, refused } = snapshot.widen(parseAcceptLanguage(header));
    // Headers that differ only in weights or in languages that we lack share a reader.
    const useful = accepted.filter(({ family }) => snapshot.families.has(family));
    const key = `${useful.map(({ name }) => name)};${refused}`;
    const shared = setting.child('readers').child(key, READER_COST + useful.length);
    const preference = { accepted: useful, refused };
    shared.value ??= new Reader(snapshot, preference, timeZone, form, cacheOf(Reader));
    node.value = {
      reader: shared.value as Reader,
      expectedLanguage: accepted[0]?.name,
    } satisfies Audience;
  }
  return node.value as Audience;
}

export function negotiate(snapshot: Snapshot, header: string): string {
  const node = cacheOf(snapshot).child(negotiate).child(header);
  node.value ??= snapshot.negotiate(snapshot.widen(parseAcceptLanguage(header)));
  return node.value as string;
}
