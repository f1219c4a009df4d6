import {
  isRecord,
  type KeyPath,
  lookUp,
  patternRule,
  type Rule,
  toFields,
} from '../adapter/index.js';

type Fields = Readonly<Record<string, unknown>>;

/** One failure of a rule. `rank` counts the failures of the same rule and field before it. */
interface Place {
  validator: unknown;
  keys: KeyPath;
  value: unknown;
  rank: number;
}

/** A report has none of its rule's options, so they are read from the validator. */
const FINER: Record<string, (place: Place) => Rule | false> = {
  alpha: (place) => !allowsMore(place) && patternRule(/^[a-zA-Z]+$/),
  alphaNumeric: (place) => !allowsMore(place) && patternRule(/^[a-zA-Z0-9]+$/),
  regex: (place) => patternRule(findFailedRegex(place)),
  url: (place) => refusesExample(place) && { code: 'string.url', params: { format: 'pattern' } },
};

export const findFinerRule = (name: string, place: Place): Rule | undefined =>
  lookUp(FINER, name)?.(place) || undefined;

const allowsMore = (place: Place): boolean =>
  listOptions(place).some((each) => each.allowSpaces || each.allowDashes || each.allowUnderscores);

/** The usual message gives `https://example.com`. */
const refusesExample = (place: Place): boolean =>
  listOptions(place).some(
    ({ protocols, host_whitelist }) =>
      host_whitelist || (Array.isArray(protocols) && !protocols.includes('https')),
  );

const listOptions = (place: Place): Fields[] =>
  listRules(place).map(({ options }) => toFields(options));

function findFailedRegex(place: Place): RegExp | undefined {
  const { value, rank } = place;
  const rules = listRules(place);
  const regexes = rules.map(({ options }) => options).filter((each) => each instanceof RegExp);
  if (regexes.length === 1) return regexes[0];
  const changesText = ({ validator }: Fields): boolean =>
    typeof validator === 'function' && /^($|trim|to[A-Z]|escape|normalize)/.test(validator.name);
  if (typeof value !== 'string' || rules.some(changesText)) return undefined;
  return regexes.filter((regex) => value.search(regex) < 0)[rank];
}

const descriptions = /* @__PURE__ */ new WeakMap<object, Fields>();

/** The rules of a field, unless a union or a group lies on the way to it. */
function listRules({ validator, keys }: Place): Fields[] {
  if (!isRecord(validator) || typeof validator.toJSON !== 'function') return [];
  const description = descriptions.get(validator) ?? toFields(validator.toJSON());
  descriptions.set(validator, description);
  let node = toFields(toFields(description.schema).schema);
  for (const key of keys) {
    const fields = Array.isArray(node.properties) ? node.properties : [];
    node = toFields(node.each ?? fields.find(({ fieldName }) => fieldName === `${key}`));
  }
  const validations = Array.isArray(node.validations) ? node.validations : [];
  return validations.map(({ ruleFnId }) => toFields(toFields(description.refs)[ruleFnId]));
}
