import type { XmlElement } from '@rgrove/parse-xml';
import { InputError } from '../../../../node/input-error.js';
import { findRecord } from '../../export-record.js';
import {
  combineForms,
  findOnlyLanguage,
  type ImportedTranslation,
  type TranslationFile,
} from '../format.js';
import { findAll, findChildren, localName, parseRoot, readPrefixed } from '../xml.js';
import { type Content, createContentReader, isTag, toText } from './content.js';
import { awaitsReview, isUntranslated } from './state.js';
import { resolveTags } from './tags.js';
import { PREVIOUS_SOURCE } from './write.js';

/** A part of a unit. Tools split a text after each full stop. */
interface Segment {
  source: Content;
  target: Content;
}

interface UnitContent extends Segment {
  segments: Segment[];
}

type ContentReader = (element: XmlElement | undefined) => Content;

export function readXliff(text: string, file: string): TranslationFile {
  const root = parseRoot(text, file);
  if (localName(root) !== 'xliff') {
    throw new InputError(`is XML, but not XLIFF: it starts with <${root.name}>.`, file);
  }
  const all = findAll(root, 'trans-unit', 'unit');
  // A converter from PO keeps that file's header as a unit.
  const header = all.find(({ attributes }) => attributes.restype === 'x-gettext-domain-header');
  const units = all.filter((unit) => unit !== header);
  const languages = findAll(root, 'file').map(({ attributes }) => attributes['target-language']);
  const readHeader = (name: string): string | undefined =>
    new RegExp(`^${name}: *(\\S.*)`, 'm').exec(findChildren(header, 'target')[0]?.text ?? '')?.[1];
  return {
    locale:
      root.attributes.trgLang ??
      findOnlyLanguage(languages, file) ??
      readHeader('Language') ??
      findChildren(units[0], 'target')[0]?.attributes['xml:lang'],
    translations: units.flatMap((unit) => {
      const group = unit.parent as XmlElement;
      if (group.attributes.restype !== 'x-gettext-plurals') return fromUnit(unit);
      const isFirst = findChildren(group, 'trans-unit')[0] === unit;
      return isFirst ? fromGettextGroup(group, readHeader('Plural-Forms') ?? '') : [];
    }),
  };
}

/** A converter from PO writes a unit for each plural form. */
function fromGettextGroup(group: XmlElement, pluralForms: string): ImportedTranslation {
  const parts = findChildren(group, 'trans-unit').map((unit, index) => ({
    ...fromUnit(unit),
    id: `${index}`,
  }));
  const { attributes, text } = group;
  return {
    ...combineForms(parts),
    code: attributes.resname ?? attributes.id ?? '',
    record: findRecord(text),
    pluralForms,
    ...(parts.some((part) => part.resolveTags) && {
      fault: 'Its plural forms have tags. Write placeholders as text.',
    }),
  };
}

function fromUnit(unit: XmlElement): ImportedTranslation {
  const readNode = createContentReader(unit);
  const read: ContentReader = (element) => (element ? readNode(element) : []);
  const parts = findChildren(unit, 'segment', 'ignorable');
  const { source, target, segments } =
    localName(unit) === 'unit' ? readParts(parts, read) : readTransUnit(unit, read);
  const holders = [unit, ...parts.filter((part) => localName(part) === 'segment')];
  const marked = holders.flatMap((holder) => [holder, ...findChildren(holder, 'target')]);

  const notes = findAll(unit, 'note', 'context');
  const record = findRecord(notes.map(({ text }) => text).join('\n'));
  const previous = notes.find(
    ({ attributes }) => (attributes.from ?? attributes.category) === PREVIOUS_SOURCE,
  );
  const { resname, name, id = '' } = unit.attributes;
  const files = notes.filter(({ attributes }) => attributes['context-type'] === 'sourcefile');

  // Tools fill an untranslated target with a copy of the source.
  const isCopy = (each: Segment): boolean =>
    show(each.target) === show(each.source) && isUntranslated(marked);
  const isOpen = (each: Segment): boolean =>
    isBlank(each.target) || (isCopy(each) && /\p{L}/u.test(toText(each.source)));
  const isEmpty = isCopy({ source, target }) || segments.every(isOpen);
  const isHalf = !isEmpty && segments.some(isOpen);
  const hasTags = !isEmpty && [...source, ...target].some(isTag);
  const suggestions = findAll(unit, 'alt-trans', 'match').flatMap((each) =>
    findAll(each, 'target'),
  );
  return {
    code: resname ?? name ?? id,
    aliases: [id, ...files.map(({ text }) => text)],
    source: source.length > 0 ? toText(source) : undefined,
    message: isEmpty ? '' : toText(target, hasTags ? () => '\ufffc' : undefined),
    fault: isHalf ? 'Only part of it is translated: a segment has no translation.' : undefined,
    stale: awaitsReview(unit, marked, record),
    previousSource: previous?.text,
    record,
    strayText: suggestions.some(({ text }) => text.trim())
      ? 'suggestions that were not accepted as the <target>'
      : undefined,
    // The segments of such a unit are alternatives, and joining them would give nonsense.
    ...(!isEmpty &&
      readPrefixed(unit, 'switch') && {
        fault: 'It uses the plural module of XLIFF 2.2, which is not supported. Write it as ICU.',
      }),
    ...(hasTags && { resolveTags: (keySource) => resolveTags(source, target, keySource) }),
  };
}

const show = (content: Content): string => toText(content, ({ id }) => `<${id}>`);
const isBlank = (content: Content): boolean =>
  toText(content, ({ isPaired }) => (isPaired ? '' : 'tag')).trim() === '';

/** In 1.2, `<mrk>` elements mark the segments, and `mid` pairs them. */
function readTransUnit(unit: XmlElement, read: ContentReader): UnitContent {
  const [source, segmented, target] = ['source', 'seg-source', 'target'].map(
    (name) => findChildren(unit, name)[0],
  );
  const [sources, targets] = [segmented, target].map((parent) => {
    const marks = findAll(parent, 'mrk').filter(({ attributes }) => attributes.mtype === 'seg');
    return new Map(marks.map((mark, index) => [mark.attributes.mid ?? index, mark]));
  });
  const ids = targets?.size ? [...(sources?.size ? sources : targets).keys()] : [];
  const whole = { source: read(source), target: read(target) };
  const segments = ids
    .map((id) => ({ source: read(sources?.get(id)), target: read(targets?.get(id)) }))
    // Merging two segments leaves the second one empty on both sides.
    .filter((each) => !sources?.size || !isBlank(each.source));
  return { ...whole, segments: segments.length > 0 ? segments : [whole] };
}

/** In 2.x, a unit is a row of segments and of the space between them. `order` moves a target. */
function readParts(parts: XmlElement[], read: ContentReader): UnitContent {
  const all = parts.map((part, index) => {
    const [[source], [target]] = [findChildren(part, 'source'), findChildren(part, 'target')];
    const isSegment = localName(part) === 'segment';
    return {
      isSegment,
      source: read(source),
      target: read(isSegment ? target : (target ?? source)),
      order: Number(target?.attributes.order) || index + 1,
    };
  });
  return {
    source: all.flatMap(({ source }) => source),
    target: [...all].sort((a, b) => a.order - b.order).flatMap(({ target }) => target),
    segments: all.filter(
      ({ isSegment, source }) => isSegment && (source.length === 0 || !isBlank(source)),
    ),
  };
}
