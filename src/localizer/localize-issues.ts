import { toJsonParams } from '../message/params.js';
import type { Issue, ValidationIssueJson } from '../registry/issue.js';
import { type Audience, audienceOf, type Request } from './audience.js';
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
  const audience = audienceOf(snapshot, request);
  const localized: ValidationIssueJson[] = [];
  for (const issue of issues) {
    localized.push(localizeIssue(issue ?? {}, audience, snapshot, request, onDiagnostic));
  }
  return localized;
}

function localizeIssue(
  issue: Incoming,
  { reader, expectedLanguage }: Audience,
  snapshot: Snapshot,
  request: Request,
  onDiagnostic: OnDiagnostic,
): ValidationIssueJson {
  // What has no code is not ours, and its message may quote the submitted value.
  const isOurs = typeof issue.code === 'string';
  const code = isOurs ? (issue.code as string) : 'invalid';
  const path = typeof issue.path === 'string' ? issue.path : '';
  const params = isOurs ? toJsonParams(issue.params) : undefined;
  let message = isOurs ? textOf(issue.message) : undefined;
  let language = textOf(issue.usedLanguage);

  const node = reader.lookUp(code, path);
  const labelReading = (node.value as Lookup).label;
  let label = labelReading.message;
  reportAll(labelReading, onDiagnostic);

  const isAuthorsOwn = message !== undefined && language === undefined;
  if (!isAuthorsOwn) {
    let reading = reader.read(node, params);
    reportAll(reading, onDiagnostic);
    if (reading.message === undefined) {
      // Keep what another service wrote, unless that was only the last resort in its language.
      const theirs = language && audienceOf(snapshot, { ...request, header: language }).reader;
      if (theirs && message && message !== lastResort(theirs, path).message) {
        reading = { message, language, diagnostics: [] };
        label ??= textOf(issue.label);
      } else {
        const isUnknown = reading.diagnostics.length === 0;
        reading = lastResort(reader, path);
        if (isUnknown) report(missing(code, reading), onDiagnostic);
      }
    }
    ({ message, language } = reading);
  }

  const result: ValidationIssueJson = { path, code, message: message as string };
  if (params !== undefined) result.params = params;
  if (label !== undefined) result.label = label;
  if (language !== undefined) result.usedLanguage = language;
  if (expectedLanguage !== undefined) result.expectedLanguage = expectedLanguage;
  return result;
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
