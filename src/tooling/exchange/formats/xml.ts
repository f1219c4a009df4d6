import { parseXml, XmlElement, type XmlError } from '@rgrove/parse-xml';
import { MAX_CATALOG_DEPTH } from '../../../catalog/entries.js';
import { InputError, tooDeep } from '../../../node/input-error.js';

/** Gives the root element. The parser expands no entity of a DTD. */
export function parseRoot(text: string, file: string): XmlElement {
  let root: XmlElement;
  try {
    root = parseXml(text.trimStart()).root as XmlElement;
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep(file);
    const { message, line, column } = error as XmlError;
    const cause = `not valid XML: ${message.replace(/ \(line .*/s, '')}.`;
    throw new InputError(cause, { file, line, column });
  }
  if (isDeeper(root, MAX_CATALOG_DEPTH)) throw tooDeep(file);
  return root;
}

const isDeeper = (element: XmlElement, limit: number): boolean =>
  limit === 0 || findChildren(element).some((child) => isDeeper(child, limit - 1));

const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

export const localName = ({ name }: XmlElement): string => withoutPrefix(name);

/** An attribute of another namespace, whatever prefix the file gives that. */
export function readPrefixed({ attributes }: XmlElement, name: string): string | undefined {
  const found = Object.keys(attributes).find(
    (each) => each !== name && withoutPrefix(each) === name,
  );
  return found && attributes[found];
}

/** With no names, all child elements. */
export function findChildren(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return (parent?.children ?? []).filter(
    (child): child is XmlElement =>
      child instanceof XmlElement && (names.length === 0 || names.includes(localName(child))),
  );
}

/** The elements of these names at any depth. It does not look inside those that it finds. */
export function findAll(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return findChildren(parent).flatMap((child) =>
    names.includes(localName(child)) ? child : findAll(child, ...names),
  );
}
