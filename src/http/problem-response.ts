import { TAG_SHAPE } from '../locale/tag.js';
import type { Problem } from './problem.js';

/** A problem response that a framework adapter can send. */
export interface ProblemResponse {
  /** The HTTP status. */
  status: number;
  /** The headers to set, by name. */
  headers: Record<string, string>;
  /** The problem as JSON text. */
  body: string;
}

/** The headers that are already set on a response. You can pass Node's `ServerResponse`. */
export interface ResponseHeaders {
  /** Returns the value of a header. */
  getHeader(name: string): unknown;
  /** Removes a header. */
  removeHeader(name: string): unknown;
}

/** A route may have set these for the content that it then failed to send. */
const CONTENT_HEADERS = [
  'accept-ranges',
  'content-digest',
  'content-disposition',
  'content-encoding',
  'content-language',
  'content-length',
  'content-location',
  'content-range',
  'digest',
  'etag',
  'expires',
  'last-modified',
  'repr-digest',
];

const CACHE_HEADERS = ['cache-control', 'cdn-cache-control', 'surrogate-control'];
const FORBIDS_REUSE = /(^|,)\s*no-(store|cache)\s*(,|$)/i;

/** `vary` has the request headers that the locale was read from. */
export function toResponse(
  problem: Problem,
  titleLanguage: string | undefined,
  vary: readonly string[],
  earlier: ResponseHeaders | undefined,
): ProblemResponse {
  if (earlier) removeContentHeaders(earlier);
  const headers: ProblemResponse['headers'] = {
    'content-type': 'application/problem+json; charset=utf-8',
    vary: addToVary(earlier?.getHeader('vary'), vary),
  };
  const languages = listLanguages(problem, titleLanguage);
  if (languages) headers['content-language'] = languages;
  return { status: problem.status, headers, body: JSON.stringify(problem) };
}

function removeContentHeaders(response: ResponseHeaders): void {
  // Node stops adding a length of its own once that header is removed, even if there was none.
  for (const name of CONTENT_HEADERS) if (response.getHeader(name)) response.removeHeader(name);
  for (const name of CACHE_HEADERS) {
    const value = response.getHeader(name);
    if (value && !FORBIDS_REUSE.test(String(value))) response.removeHeader(name);
  }
}

function listLanguages({ errors }: Problem, titleLanguage: string | undefined): string {
  const used = [titleLanguage];
  for (const { usedLanguage } of errors) if (!used.includes(usedLanguage)) used.push(usedLanguage);
  // An issue that another service localized names its own language, which may be any text.
  return used.filter((tag) => typeof tag === 'string' && TAG_SHAPE.test(tag)).join(', ');
}

function addToVary(current: unknown, added: readonly string[]): string {
  if (!current && added.length === 1) return added[0] as string;
  const names = new Map<string, string>();
  for (const part of [...String(current ?? '').split(','), ...added]) {
    const name = part.trim();
    if (name && !names.has(name.toLowerCase())) names.set(name.toLowerCase(), name);
  }
  return names.has('*') ? '*' : [...names.values()].join(', ');
}
