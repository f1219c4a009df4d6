import type { Issue, ValidationIssueJson } from '../issue/issue.js';
import { type Params, toJsonParams } from '../message/params.js';
import { audienceOf, type Request } from './audience.js';
import { type Diagnostic, report } from './diagnostic.js';
import type { Lookup, Reader, Reading } from './reader.js';
import type { Snapshot } from './snapshot.js';

type OnDiagnostic = ((diagnostic: Diagnostic) => void) | undefined;

/** An issue as it may arrive: from an adapter, from an earlier `localize`, or from the network. */
type Incoming = { [Field in keyof ValidationIssueJson]?: unknown };

export function localizeIssues(
  issues: readonly Issue[],
  snapshot: Snapshot,
  request: Request,
  onDiagnostic: OnDiagnostic,
): ValidationIssueJson[] {
  const { reader, expectedLanguage } = audienceOf(snapshot, request);
  const localized = new Array<ValidationIssueJson>(issues.length);

  for (let index = 0; index < issues.length; index++) {
    const given = issues[index];
    // What has no code is not ours, and its message may quote the submitted value.
    const issue: Incoming =
      typeof given?.code === 'string' ? given : { code: 'invalid', path: given?.path };
    const code = issue.code as string;
    const path = typeof issue.path === 'string' ? issue.path : '';
    const params = toJsonParams(issue.params);

    const node = reader.lookUp(code, path);
    const { label } = node.value as Lookup;
    let reading = authorsOwn(issue) ?? reader.read(node, params);
    reportAll(label, onDiagnostic);
    reportAll(reading, onDiagnostic);
    let labelText = label.message;

    if (reading.message === undefined) {
      const theirs = fromElsewhere(issue, path, snapshot, request);
      const isUnknown = reading.diagnostics.length === 0;
      reading = theirs ?? lastResort(reader, path);
      if (theirs) labelText ??= textOf(issue.label);
      else if (isUnknown) report(missing(code, reading), onDiagnostic);
    }
    localized[index] = toResult(path, code, params, labelText, reading, expectedLanguage);
  }
  return localized;
}

function toResult(
  path: string,
  code: string,
  params: Params | undefined,
  label: string | undefined,
  reading: Reading,
  expectedLanguage: string | undefined,
): ValidationIssueJson {
  const message = reading.message as string;
  const usedLanguage = reading.language;
  // An object that is built whole is quicker to make, and to stringify, than one that grows.
  if (usedLanguage && expectedLanguage && !label) {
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

function authorsOwn({ message, usedLanguage }: Incoming): Reading | undefined {
  if (textOf(message) === undefined || textOf(usedLanguage) !== undefined) return undefined;
  return { message: message as string, language: undefined, diagnostics: [] };
}

/** What another service wrote, unless that was only the last resort in its language. */
function fromElsewhere(
  issue: Incoming,
  path: string,
  snapshot: Snapshot,
  request: Request,
): Reading | undefined {
  const [message, language] = [textOf(issue.message), textOf(issue.usedLanguage)];
  if (!message || !language) return undefined;
  const { reader } = audienceOf(snapshot, { ...request, header: language });
  return message === lastResort(reader, path).message
    ? undefined
    : { message, language, diagnostics: [] };
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' && value.trim() !== '' ? value : undefined;
}

function lastResort(reader: Reader, path: string): Reading {
  return reader.read(reader.lookUp('invalid', path));
}

function missing(code: string, { language }: Reading): Diagnostic {
  const message = 'No key or catalog gives it a text. Define it with defineIssue.';
  return { rule: 'missing', locale: language as string, code, message };
}

function reportAll({ diagnostics }: Reading, onDiagnostic: OnDiagnostic): void {
  if (diagnostics.length === 0) return;
  for (const diagnostic of diagnostics) report(diagnostic, onDiagnostic);
}
