import { parseXml, XmlElement, type XmlError, type XmlNode, XmlText } from '@rgrove/parse-xml';
import { MAX_CATALOG_DEPTH } from '../../../catalog/entries.js';
import { InputError, tooDeep } from '../../../node/input-error.js';
import type { TranslationUnit } from '../../project/translation-unit.js';
import { type Format, type ImportedTranslation, translatorNotes } from './format.js';

const PREVIOUS_SOURCE = 'previous-source';
const UNTRANSLATED_STATE = /^(initial|new|needs-translation)$/;
const PLACEHOLDER_TAG = /^(ph|x|bx|ex|sc|ec|cp)$/;
/** No XML text can hold this. */
const UNKNOWN_TAG = '\0';
const REVIEW_STATE = /^(initial|new|needs-)/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what XML cannot hold
const NOT_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]|\p{Surrogate}/u;

/** Writes XLIFF 1.2, and reads 1.2 and 2.0. The parser expands no entity of a DTD. */
export const xliff: Format = {
  write(units, locale) {
    const source = units[0]?.key.language ?? 'en';
    return [
      '<?xml version="1.0" encoding="UTF-8"?>',
      '<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">',
      `  <file original="valingo" datatype="plaintext" source-language="${source}" target-language="${locale}">`,
      '    <body>',
      ...units.flatMap(toTransUnit),
      '    </body>',
      '  </file>',
      '</xliff>\n',
    ].join('\n');
  },

  read(text, file) {
    const root = parse(text, file);
    const elements = descendants(root, file, 0);
    const named = (name: string): XmlElement[] =>
      elements.filter((each) => localName(each) === name);
    const targets = new Set(
      named('file').flatMap((each) => each.attributes['target-language'] ?? []),
    );
    if (targets.size > 1) {
      throw new InputError(
        `holds several languages (${[...targets].join(', ')}). Import one at a time.`,
        file,
      );
    }
    return {
      locale: root.attributes.trgLang ?? [...targets][0],
      translations: [...named('trans-unit'), ...named('unit')].map(fromUnit),
    };
  },
};

function toTransUnit(unit: TranslationUnit): string[] {
  const { key, message, previousSource } = unit;
  const xml = (text: string): string => {
    if (NOT_XML.test(text))
      throw new InputError(`"${key.code}" holds a control character, which XLIFF cannot carry.`);
    const named: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };
    return text.replace(/[&<>\r]/g, (character) => named[character] as string);
  };
  const id = xml(key.code).replace(/["\n\t]/g, (character) => `&#${character.charCodeAt(0)};`);
  const state = previousSource === undefined ? 'translated' : 'needs-review-translation';
  return [
    `      <trans-unit id="${id}" resname="${id}" xml:space="preserve">`,
    `        <source>${xml(key.message)}</source>`,
    `        <target state="${message ? state : 'needs-translation'}">${xml(message)}</target>`,
    ...translatorNotes(unit).map((note) => `        <note>${xml(note)}</note>`),
    ...(previousSource === undefined
      ? []
      : [`        <note from="${PREVIOUS_SOURCE}">${xml(previousSource)}</note>`]),
    '      </trans-unit>',
  ];
}

function fromUnit(unit: XmlElement): ImportedTranslation {
  const { resname, name, id = '' } = unit.attributes;
  // In 2.0 a unit is a row of segments, and of the white space between them.
  const parts = localName(unit) === 'unit' ? findChildren(unit, 'segment', 'ignorable') : [unit];
  const sources = parts.flatMap((part) => findChildren(part, 'source'));
  const targets = parts.map(
    (part) =>
      findChildren(part, 'target')[0] ??
      (localName(part) === 'ignorable' ? findChildren(part, 'source')[0] : undefined),
  );
  const data = findChildren(unit, 'originalData').flatMap((parent) => findChildren(parent, 'data'));
  const readText = textReader(data);
  const note = [unit, ...findChildren(unit, 'notes')]
    .flatMap((parent) => findChildren(parent, 'note'))
    .find(({ attributes }) => (attributes.from ?? attributes.category) === PREVIOUS_SOURCE);
  const states = [...parts, ...targets].map((each) => each?.attributes.state ?? '');
  const source = sources.length > 0 ? sources.map(readText).join('') : undefined;
  const text = targets.map((target) => (target ? readText(target) : '')).join('');
  // Tools fill an untranslated target with a copy of the source.
  const isCopy = text === source && states.some((state) => UNTRANSLATED_STATE.test(state));
  let fault: string | undefined;
  if (text.includes(UNKNOWN_TAG))
    fault = 'It has a tag that does not say which placeholder it stands for.';
  else if (text.trim() !== '' && targets.includes(undefined))
    fault = 'One of its segments is not translated.';
  return {
    code: resname ?? name ?? id,
    source,
    message: isCopy ? '' : text,
    fault,
    // Somebody who fills in a target by hand leaves the state that we wrote for an empty one.
    stale: states.some((state) => state !== 'needs-translation' && REVIEW_STATE.test(state)),
    previousSource: note && readText(note),
  };
}

/** Reads an element's text. A placeholder that a tool has turned into a tag gives its original. */
function textReader(data: XmlElement[]): (node: XmlNode) => string {
  return function readText(node: XmlNode): string {
    if (node instanceof XmlText) return node.text;
    if (!(node instanceof XmlElement)) return '';
    if (node.children.length > 0 || !PLACEHOLDER_TAG.test(localName(node)))
      return node.children.map(readText).join('');
    const { equiv, 'equiv-text': original = equiv, dataRef } = node.attributes;
    return (
      data.find(({ attributes }) => attributes.id === dataRef)?.text ?? original ?? UNKNOWN_TAG
    );
  };
}

const localName = ({ name }: XmlElement): string => name.slice(name.indexOf(':') + 1);

function findChildren({ children }: XmlElement, ...names: string[]): XmlElement[] {
  return children.filter(
    (child): child is XmlElement =>
      child instanceof XmlElement && (names.length === 0 || names.includes(localName(child))),
  );
}

function descendants(element: XmlElement, file: string, depth: number): XmlElement[] {
  if (depth >= MAX_CATALOG_DEPTH) throw tooDeep(file);
  return [
    element,
    ...findChildren(element).flatMap((child) => descendants(child, file, depth + 1)),
  ];
}

function parse(text: string, file: string): XmlElement {
  let root: XmlElement | null;
  try {
    root = parseXml(text.trimStart()).root;
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep(file);
    const { message, line, column } = error as XmlError;
    throw new InputError(`not valid XML: ${message.replace(/ \(line .*/s, '')}.`, {
      file,
      line,
      column,
    });
  }
  if (root && localName(root) === 'xliff') return root;
  throw new InputError(`is XML, but not XLIFF: it starts with <${root?.name}>.`, file);
}
