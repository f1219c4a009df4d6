import type { Issue, ValidationIssueJson } from '../issue/issue.js';
import { toPath, type WithAnyPath } from '../issue/key-path.js';
import { parseTag } from '../locale/tag.js';
import { type Params, toJsonParams } from '../message/params.js';
import { splitCode } from '../registry/code.js';
import { findAppKey } from '../registry/registry.js';
import { type Diagnostic, report } from './diagnostic.js';
import { NO_FIELDS } from './field-index.js';
import { translateName } from './field-names.js';
import { translateInline } from './inline-texts.js';
import { findLastName, toReadableName } from './path-parts.js';
import { type Rendered, Translator } from './translator.js';

/** An issue as it may arrive: from an adapter, from an earlier `localize`, or from the network. */
type UncheckedIssue = { [Field in keyof ValidationIssueJson]?: unknown };

export function localizeIssues(
  issues: readonly WithAnyPath<Issue>[],
  translator: Translator,
): ValidationIssueJson[] {
  const expectedLanguage = translator.preference.accepted[0]?.name;
  const localized = new Array<ValidationIssueJson>(issues.length);

  for (let index = 0; index < issues.length; index++) {
    const given = issues[index];
    // What has no code is not ours, and its message may quote the submitted value.
    const issue: UncheckedIssue =
      typeof given?.code === 'string' ? given : { code: 'invalid', path: given?.path };
    const code = issue.code as string;
    const path = typeof issue.path === 'string' ? issue.path : toPath(issue.path);
    const params = toJsonParams(issue.params);
    const fields = translator.matchFields(path);
    translator.position = params?.position;

    let label = translateName(translator, path, undefined, undefined, fields);
    const skippedLabels = translator.skipped;
    const text = issue.message || issue.source ? findInlineText(issue) : undefined;
    let rendered = text
      ? (translateInline(translator, {
          text,
          code,
          params,
          path,
          fields,
          earlier: readEarlier(issue),
        }) ?? { message: text, language: undefined })
      : translator.translate(code, params, path, fields);
    if (!rendered) {
      const isUnknown = translator.skipped === skippedLabels;
      const theirs = keepForeignText(readEarlier(issue), path, translator);
      rendered = theirs ?? translateInvalid(translator, path);
      if (theirs) label ??= toText(issue.label);
      else if (isUnknown) report(missing(code, rendered), translator.onDiagnostic);
    }
    if (params?.inKey === true && rendered.translation?.isShipped) {
      rendered = wrap(translator, 'field.badName', rendered, path);
    }
    if (translator.request.named) {
      // A browser need not have the labels of its server.
      if (issue.usedLanguage === rendered.language) label ??= toText(issue.label);
      const name = findMissingName(rendered, path, label);
      if (name) rendered = wrap(translator, 'field.named', rendered, path, { label: name });
    }
    translator.skipped = undefined;
    const result = toResult(path, code, params, label, rendered, expectedLanguage);
    if (text && (rendered.language || rendered.message !== text)) result.source = text;
    localized[index] = result;
  }
  return localized;
}

function toResult(
  path: string,
  code: string,
  params: Params | undefined,
  label: string | undefined,
  { message, language: usedLanguage }: Rendered,
  expectedLanguage: string | undefined,
): ValidationIssueJson {
  // An object that is built whole is quicker to make, and to stringify, than one that grows.
  if (usedLanguage && expectedLanguage) {
    if (label) {
      return params
        ? { path, code, message, params, label, usedLanguage, expectedLanguage }
        : { path, code, message, label, usedLanguage, expectedLanguage };
    }
    return params
      ? { path, code, message, params, usedLanguage, expectedLanguage }
      : { path, code, message, usedLanguage, expectedLanguage };
  }
  const result: ValidationIssueJson = { path, code, message };
  if (params) result.params = params;
  if (label) result.label = label;
  if (usedLanguage) result.usedLanguage = usedLanguage;
  if (expectedLanguage) result.expectedLanguage = expectedLanguage;
  return result;
}

/** The author's own text, which an earlier `localize` may have moved to `source`. */
function findInlineText({ message, usedLanguage, source }: UncheckedIssue): string | undefined {
  // With `named`, an untranslated text has the field's name before it.
  const isMoved =
    toText(usedLanguage) || (toText(source) && toText(message)?.includes(source as string));
  return toText(isMoved ? source : message);
}

/** Puts a message into the sentence of `code`, in the message's own language. */
function wrap(
  translator: Translator,
  code: string,
  rendered: Rendered,
  path: string,
  params?: Params,
): Rendered {
  const { message, language } = rendered;
  const wrapped =
    !findAppKey(code) &&
    translator.translate(code, { ...params, message }, path, NO_FIELDS, parseTag(language));
  return wrapped ? { ...rendered, message: wrapped.message } : rendered;
}

/** The whole input has no name, and a message may have its field's name in it already. */
function findMissingName(
  { message, language, translation, hasName }: Rendered,
  path: string,
  label: string | undefined,
): string | undefined {
  const key = findLastName(path);
  const name = label ?? (key && toReadableName(key));
  const isAnotherServices = language && !translation;
  return (isAnotherServices ? name && message.startsWith(name) : hasName) ? undefined : name;
}

/** What an earlier `localize` wrote, maybe in another service. */
function readEarlier(issue: UncheckedIssue): Rendered | undefined {
  const [message, language] = [toText(issue.message), toText(issue.usedLanguage)];
  return message && language ? { message, language } : undefined;
}

/** Keeps another service's text, unless that was only the last resort in its language. */
function keepForeignText(
  earlier: Rendered | undefined,
  path: string,
  { snapshot, request }: Translator,
): Rendered | undefined {
  if (!earlier?.language) return undefined;
  const theirs = new Translator(snapshot, { ...request, header: earlier.language }, () => {});
  return earlier.message === translateInvalid(theirs, path).message ? undefined : earlier;
}

/** The last resort. The source text of `invalid` needs no params, so it never fails. */
function translateInvalid(translator: Translator, path: string): Rendered {
  return translator.translate('invalid', undefined, path, translator.matchFields(path)) as Rendered;
}

function toText(value: unknown): string | undefined {
  return typeof value === 'string' && value.trim() !== '' ? value : undefined;
}

function missing(code: string, { language }: Rendered): Diagnostic {
  const define = splitCode(code).base === undefined ? 'defineLabel' : 'defineIssue';
  const message = `No key or catalog gives it a text. Define it with ${define}.`;
  return { rule: 'missing', locale: language as string, code, message };
}
