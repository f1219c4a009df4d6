import type { CatalogEntry } from '../catalog/entries.js';
import { requireTag, type Tag } from '../locale/tag.js';
import type { Params } from '../message/params.js';
import { toPseudo } from '../message/pseudo.js';
import { parseSignature, type Signature } from '../message/signature.js';
import { type MessageDiagnostic, type Template, toTemplate } from '../message/template.js';
import { splitCode } from '../registry/code.js';
import type { KeyDefinition } from '../registry/key.js';
import { issueRegistry, registryState } from '../registry/registry.js';

/** One text for one code: a translation, or a key's source. */
export interface Wording extends Pick<CatalogEntry, 'code' | 'message' | 'shape'> {
  tag: Tag;
  /** Parses a text that is in another syntax than ICU. */
  compile?: (signature: Signature | undefined) => Compiled | MessageDiagnostic;
  /** Set on first use, and good for one version of the registry. */
  parsed?: { version: number; template: Compiled | MessageDiagnostic };
}

export interface Compiled extends Template {
  /** Adds the values that another library formats for this text. */
  derive?: (params: Params, timeZone: string) => Params;
}

export const PSEUDO_LANGUAGE = 'en-XA';

const sources = new WeakMap<KeyDefinition, Wording>();
const pseudos = new WeakMap<KeyDefinition, Wording>();
const pseudoWordings = new WeakSet<Wording>();

/** A key's source text, or the pseudo-language's version of it. */
export function sourceWording(key: KeyDefinition, pseudo: boolean): Wording {
  const known = pseudo ? pseudos : sources;
  let wording = known.get(key);
  if (!wording) {
    const tag = requireTag(pseudo ? PSEUDO_LANGUAGE : key.language, 'The language');
    wording = { code: key.code, message: key.message, shape: 'string', tag };
    known.set(key, wording);
    if (pseudo) pseudoWordings.add(wording);
  }
  return wording;
}

/** The signature of a registered code. A field's wording shares that of its base. */
export function signatureOfCode(code: string): Signature | undefined {
  const codes = new Set([splitCode(code).base ?? code, code]);
  const keys = [...codes].flatMap((each) => issueRegistry.get(each) ?? []);
  return keys.length > 0 ? parseSignature(keys) : undefined;
}

export function templateOf(wording: Wording): Compiled | MessageDiagnostic {
  const { version } = registryState;
  if (wording.parsed?.version !== version) wording.parsed = { version, template: parse(wording) };
  return wording.parsed.template;
}

function parse(wording: Wording): Compiled | MessageDiagnostic {
  const { code, message, tag, compile } = wording;
  if (compile) return compile(signatureOfCode(code));
  if (message === undefined) {
    return { rule: 'syntax', message: 'It is not text. Put it in double quotes.' };
  }
  const template = toTemplate(message, tag.name, signatureOfCode(code));
  return 'rule' in template || !pseudoWordings.has(wording) ? template : toPseudo(template);
}

export function unknownParam(name: string): MessageDiagnostic {
  return { rule: 'unknown-param', message: `It needs {${name}}, which the issue does not have.` };
}
