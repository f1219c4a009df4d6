import { InputError } from '../../../../node/input-error.js';
import { memoize } from '../../maps.js';
import { type Export, indexExports } from '../sources/exports.js';
import type { SourceSite } from '../sources/source.js';
import type { SourceSet } from '../sources/source-set.js';
import { VALIDATORS } from '../validators/index.js';
import { readProperty } from './objects.js';
import { Library, Namespace, Unknown, type Value } from './values.js';

export const OUR_PACKAGE = /^(npm:)?valingo([@/]|$)/;

/** The specifier with which a module reads its own `exports`. */
export const THIS_MODULE = '';

type Importer = (site: SourceSite, specifier: string) => Value[];

export function createImporter(
  sources: SourceSet,
  readExport: (found: Export) => Value[],
): Importer {
  const skim = memoize(sources.skim);
  const getExports = memoize((file: string) => {
    const source = sources.parse(file);
    return source instanceof InputError ? undefined : indexExports(source);
  });

  function importModule(site: SourceSite, specifier: string): Value[] {
    const importer = site.source.file;
    const file = specifier === THIS_MODULE ? importer : sources.resolveImport(importer, specifier);
    if (!file) return [importPackage(site, specifier)];
    const whole = skim(file).includes('module.exports') && getExports(file)?.whole;
    if (whole) return readExport({ site: whole });
    const namespace: Namespace = new Namespace(
      (name) =>
        findExport(site, file, name) ?? [name === 'default' ? namespace : new Unknown(site)],
    );
    return [namespace];
  }

  /** Searches breadth first, so that a long or circular chain of `export *` costs no stack. */
  function findExport(importer: SourceSite, start: string, name: string): Value[] | undefined {
    const files = new Set([start]);
    let fromPackage: Value[] | undefined;
    let unparsed: string | undefined;
    for (const file of files) {
      const text = skim(file);
      if (file !== start && !text.includes(name) && !/export\s*\*/.test(text)) continue;
      const { named, passedOn = [] } = getExports(file) ?? {};
      if (!named) unparsed ??= file;
      const found = named?.get(name);
      if (found) return readExport(found);
      for (const { site, from } of passedOn) {
        const next = sources.resolveImport(file, from);
        if (next) files.add(next);
        else if (!fromPackage || importPackage(site, from) instanceof Library) {
          fromPackage = readProperty(site, [importPackage(site, from)], name);
        }
      }
    }
    return fromPackage ?? (unparsed ? [new Unknown(importer, { unparsed })] : undefined);
  }

  return importModule;
}

function importPackage(site: SourceSite, specifier: string): Value {
  const validator =
    !OUR_PACKAGE.test(specifier) && VALIDATORS.find(({ packages }) => packages.test(specifier));
  return validator ? new Library(validator) : new Unknown(site, { from: specifier });
}
