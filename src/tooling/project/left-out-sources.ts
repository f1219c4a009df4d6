import { isDeepStrictEqual } from 'node:util';
import type { Notice } from '../../node/input-error.js';
import { findInlineTexts, type InlineScan } from './inline/find-inline-texts.js';
import { listSources } from './scan/list-sources.js';
import type { SourceReader } from './scan/source-reader.js';
import { readManifest, type Settings } from './settings.js';

const LEFT_OUT =
  'The globs of this run exclude inline texts of the project, such as this one. Run it without globs, or set "include" in package.json.';

/** Says so if a run's globs are narrower than the project's `include`, and hide inline texts. */
export function findLeftOutTexts(
  scan: InlineScan,
  files: readonly string[],
  settings: Settings,
  reader: SourceReader,
): Notice[] {
  const { include } = readManifest(settings.cwd);
  if (isDeepStrictEqual(include, settings.include)) return [];
  const all = new Set([...files, ...listSources({ ...settings, include })]);
  if (all.size === files.length) return [];

  const whole = findInlineTexts([...all], settings, reader);
  const seen = new Set(scan.texts.map(({ text }) => text));
  const [place] = [
    ...whole.texts.filter(({ text }) => !seen.has(text)).map(({ position }) => position),
    ...[...whole.dynamic, ...whole.unreadable].filter(({ file }) => !files.includes(file)),
  ];
  return place ? [{ ...place, message: LEFT_OUT }] : [];
}
