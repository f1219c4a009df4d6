import { existsSync } from 'node:fs';
import type { Node } from 'jsonc-parser';
import { type Decoded, decode, encode } from '../../node/encoding.js';
import { InputError } from '../../node/input-error.js';
import { getValue, type JsonDocument, parseDocument } from '../../node/json-document.js';
import { type FileRef, readBytes } from '../../node/read-file.js';
import { refTo } from '../project/settings.js';
import type { Write } from '../project/write-files.js';

/** A package.json as it stands on disk. */
interface Manifest extends FileRef, Decoded {
  bytes: Buffer;
  document: JsonDocument;
}

export function openManifest(cwd: string, folder = '.'): Manifest {
  const ref = refTo(cwd, `${folder}/package.json`);
  if (!existsSync(ref.path)) {
    throw new InputError(
      'There is no package.json here. Go to the folder of your app, or start one with: npm init',
    );
  }
  const bytes = readBytes(ref);
  const decoded = decode(bytes, ref.file);
  return { ...ref, ...decoded, bytes, document: parseDocument(decoded.text, ref.file) };
}

/** The write that adds settings to the `valingo` key. It only inserts text, so all else stays as it is. */
export function addSettings(manifest: Manifest, settings: object): Write {
  const { path, file, bytes: before, text, document } = manifest;
  const pairs = Object.entries(settings).map(([name, value]) => `"${name}": ${toJson(value)}`);
  if (pairs.length === 0) return { path, file, before, after: before };

  const unit = /^[ \t]*(?=")/m.exec(text)?.[0] ?? '';
  const eol = /\r\n?|\n/.exec(text.trim())?.[0];
  const newLine = (depth: number): string => (eol ? eol + unit.repeat(depth) : ' ');
  const lines = (depth: number): string => pairs.map((pair) => newLine(depth) + pair).join(',');

  const existing = document.propertyAt(['valingo']);
  const changed = existing
    ? append(text, getValue(existing), lines(2), newLine(1))
    : append(text, document.root, `${newLine(1)}"valingo": {${lines(2)}${newLine(1)}}`, newLine(0));
  return { path, file, before, after: encode({ ...manifest, text: changed }) };
}

function append(text: string, object: Node, members: string, closing: string): string {
  const last = object.children?.at(-1);
  const at = last ? last.offset + last.length : object.offset + 1;
  return text.slice(0, at) + (last ? `,${members}` : members + closing) + text.slice(at);
}

function toJson(value: unknown): string {
  return Array.isArray(value) ? `[${value.map(toJson).join(', ')}]` : JSON.stringify(value);
}
