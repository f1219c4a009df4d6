import { type Attachment, isRecord, type KeyPath, namedKeys, type Rule } from '../adapter/index.js';
import { isDefaultText } from './default-texts.js';
import { ATTACHED, type Context } from './joi-error.js';
import { quotesValue } from './quotes-value.js';
import { toRule } from './rules.js';

/** One of Joi's details, in our terms. Most are never listed, so what takes time is read on demand. */
export class Failure {
  private foundRule: Rule | undefined;
  private foundText: [string | Attachment | undefined] | undefined;

  constructor(
    readonly type: unknown,
    readonly context: Context,
    readonly keys: KeyPath,
    private readonly message: unknown,
  ) {}

  get rule(): Rule {
    this.foundRule ??= toRule(this.type, this.context);
    return this.foundRule;
  }

  get authored(): string | Attachment | undefined {
    this.foundText ??= [findAuthored(this.message, this.type, this.context)];
    return this.foundText[0];
  }
}

export function readFailures(details: unknown): Failure[] {
  const failures: Failure[] = [];
  for (const detail of Array.isArray(details) ? details : []) {
    const { type, path, message, context: given }: Context = isRecord(detail) ? detail : {};
    const context = isRecord(given) ? given : {};
    for (const keys of listPlaces(type, context, namedKeys(path))) {
      const failure = new Failure(type, context, keys, message);
      if (!addsNothing(failure, failures.at(-1))) failures.push(failure);
    }
  }
  return failures;
}

function findAuthored(message: unknown, type: unknown, context: Context): Failure['authored'] {
  const attached = context[ATTACHED];
  if (isRecord(attached) && typeof attached.code === 'string') {
    return attached as unknown as Attachment;
  }
  if (typeof message !== 'string' || message === '') return undefined;
  if (!isDefaultText(message, type, context)) return message;
  return type === 'any.custom' ? findThrownText(context) : undefined;
}

/** Throwing is how `custom` gives a text. A parser's error, or one that quotes the value, is none. */
function findThrownText({ error, value }: Context): string | undefined {
  if (!(error instanceof Error) || error.name !== 'Error' || error.message === '') return undefined;
  return quotesValue(error, value) ? undefined : error.message;
}

/** Joi reports a rule about peers at their object, and a duplicate at the item. */
function listPlaces(type: unknown, { missing, peer }: Context, keys: KeyPath): KeyPath[] {
  if (type === 'array.unique') return [keys.slice(0, -1)];
  const isAboutPeers = type === 'object.and' || type === 'object.with' || type === 'object.without';
  const peers = isAboutPeers ? namedKeys(missing ?? [peer]) : [];
  return peers.length > 0 ? peers.map((name) => [...keys, ...String(name).split('.')]) : [keys];
}

/** After a wrong choice, Joi goes on to say that the value is of the wrong type, or is empty. */
function addsNothing(failure: Failure, previous: Failure | undefined): boolean {
  if (previous?.type !== 'any.only' || !isSamePlace(failure, previous)) return false;
  return /\.(type|empty)$/.test(failure.rule.code) && failure.authored === undefined;
}

export const isSamePlace = ({ keys }: Failure, other: Failure): boolean =>
  keys.length === other.keys.length && keys.every((key, index) => key === other.keys[index]);
