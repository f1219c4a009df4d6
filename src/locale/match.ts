import { parseTag, type Tag } from './tag.js';

// CLDR's language matching, for tags of one language. A general matcher adds 12 kB to a bundle,
// mostly to offer people languages that they did not ask for. A test compares the two.

const AMERICAS =
  '003 005 013 019 021 029 419 AG AI AR AW BB BL BM BO BQ BR BS BV BZ CA CL CO CR CU CW DM DO EC FK GD GF GL GP GS GT GY HN HT JM KN KY LC MF MQ MS MX NI PA PE PM PR PY SR SV SX TC TT US UY VC VE VG VI';

/** Regions that write a language alike, as against all its other regions. */
const REGION_GROUPS: Record<string, string | undefined> = {
  ar: 'DZ EH LY MA MR TN',
  en: 'AS CA GU MH MP PH PR UM US VI',
  es: AMERICAS,
  pt: AMERICAS,
  zh: 'HK MO',
};

/** The variants that stand for their group, and are parents to the rest of it. */
const GROUP_STANDARDS = ['en-GB', 'es-419', 'pt-PT'];

/** Regions that mark a pseudo-language, which nobody gets without asking. */
const PSEUDO_REGION = /^X[ABC]$/;

/** Something that is available in a language. Of two that are as close, the higher rank wins. */
export interface Candidate {
  tag: Tag;
  rank: number;
}

/** The candidates to read for a wanted tag: the closest, then its parents. Empty if none will do. */
export function fallbackChain<T extends Candidate>(wanted: Tag, candidates: readonly T[]): T[] {
  const related = candidates.filter(({ tag }) => distance(wanted, tag) < Infinity);
  if (related.length < 2) return related;

  const { language, script } = wanted;
  const home = parseTag(script ? `${language}-${script}` : language)?.region;
  const isStandard = (tag: Tag): boolean => GROUP_STANDARDS.includes(tag.name);
  const prominence = (tag: Tag): number => (tag.region === home ? 2 : Number(isStandard(tag)));
  related.sort(
    (a, b) =>
      distance(wanted, a.tag) - distance(wanted, b.tag) ||
      prominence(b.tag) - prominence(a.tag) ||
      b.rank - a.rank ||
      Number(b.tag.name === wanted.name) - Number(a.tag.name === wanted.name) ||
      a.tag.name.length - b.tag.name.length ||
      (a.tag.name < b.tag.name ? -1 : 1),
  );

  const closest = (related[0] as T).tag;
  return related.filter(
    ({ tag }) =>
      tag.script === closest.script &&
      (tag.region === closest.region ||
        tag.region === home ||
        !tag.statedRegion ||
        (isStandard(tag) && inGroup(tag) === inGroup(closest))),
  );
}

function distance(wanted: Tag, candidate: Tag): number {
  if (wanted.family !== candidate.family) return Infinity;
  // Serbian alone is read in both of its scripts.
  if (wanted.script !== candidate.script && wanted.language !== 'sr') return Infinity;
  const script = wanted.script === candidate.script ? 0 : 10;
  const nynorsk = (wanted.language === 'nn') === (candidate.language === 'nn') ? 0 : 20;
  return script + nynorsk + regionDistance(wanted, candidate);
}

function regionDistance(wanted: Tag, candidate: Tag): number {
  if (wanted.region === candidate.region) return 0;
  if (PSEUDO_REGION.test(candidate.region ?? '')) return Infinity;
  if (PSEUDO_REGION.test(wanted.region ?? '')) return 4;
  return inGroup(wanted) === inGroup(candidate) ? 4 : 5;
}

function inGroup({ language, region }: Tag): boolean {
  return !!region && !!REGION_GROUPS[language]?.split(' ').includes(region);
}
