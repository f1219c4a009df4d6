import { type CatalogEntry, isUntranslated } from '../catalog/entries.js';
import { findPreviousSource } from '../catalog/previous-source.js';
import { type CompiledMessage, compileMessage } from '../message/compile.js';
import { parseSignature, type Signature } from '../message/signature.js';
import { type MessageDiagnostic, parseTemplate } from '../message/template.js';
import { splitCode } from '../registry/code.js';
import { findAppKey, findKey, getRegistryState, hasKey } from '../registry/registry.js';

type Compiled = CompiledMessage | MessageDiagnostic;

/** Compiles one text, with the params of the key `code`. That key may be unknown. */
export type Compiler = (signature: Signature | undefined, code: string) => Compiled;

/** One text for one code, which may be the key's own source. It is compiled on first use. */
export class Translation {
  readonly #compiler: Compiler;
  #compiled: Compiled | undefined;
  #compiledByRule: Map<string, Compiled> | undefined;
  /** A key that is defined later changes how its translations are formatted. */
  #registryVersion = -1;

  constructor(
    readonly code: string,
    compiler: Compiler,
    /** Whether we wrote it. An app's own text wins over a finer wording of ours. */
    readonly isShipped = false,
    /** Whether it translates an older source. */
    readonly isStale?: () => boolean,
  ) {
    this.#compiler = compiler;
  }

  /** An inline text formats its params as the message of its `rule` does. */
  compile(rule?: string): Compiled {
    const { version } = getRegistryState();
    if (this.#registryVersion !== version) {
      this.#registryVersion = version;
      this.#compiled = this.#compiledByRule = undefined;
    }
    if (rule === undefined || !hasKey(rule) || hasKey(this.code)) {
      this.#compiled ??= this.#compiler(findSignature(this.code), this.code);
      return this.#compiled;
    }
    this.#compiledByRule ??= new Map();
    const compiled = this.#compiledByRule.get(rule) ?? this.#compiler(findSignature(rule), rule);
    this.#compiledByRule.set(rule, compiled);
    return compiled;
  }
}

/** A translation in ICU MessageFormat. */
export function fromEntry(
  entry: Pick<CatalogEntry, 'code' | 'message' | 'shape' | 'fields'>,
  isShipped = false,
): Translation {
  const { code, message } = entry;
  // The app may change its catalog after it gave it to us.
  const fields = entry.fields && { ...entry.fields };
  const compiler: Compiler = (signature) => {
    if (message === undefined) {
      return { rule: 'syntax', message: 'It is not text. Put it in double quotes.' };
    }
    // A blank message is skipped without a diagnostic, as a missing one is.
    // So is ours for a code to which the app gave a meaning of its own.
    if (isUntranslated(entry, findKey(code)?.message) || (isShipped && findAppKey(code))) {
      return compileMessage([]);
    }
    const template = parseTemplate(message, signature, code);
    return 'rule' in template ? template : compileMessage(template);
  };
  const isStale = (): boolean =>
    findPreviousSource({ code, fields }, findKey(code)?.message) !== undefined;
  return new Translation(code, compiler, isShipped, fields && isStale);
}

/** The signature of a registered code. A field's message shares that of its base. */
export function findSignature(code: string): Signature | undefined {
  const codes = new Set([splitCode(code).base ?? code, code]);
  const keys = [...codes].flatMap((each) => findKey(each) ?? []);
  return keys.length > 0 ? parseSignature(keys) : undefined;
}

export function unknownParam(name: string): MessageDiagnostic {
  return {
    rule: 'unknown-param',
    message: `It needs {${name}}, which the issue does not have, or JSON cannot hold.`,
  };
}
