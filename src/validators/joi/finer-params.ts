// These params are added last, so that the branches of a union are compared without them.
import {
  fieldsRule,
  lookUp,
  namedKeys,
  patternRule,
  type Rule,
  refineRule,
} from '../adapter/index.js';
import type { Failure } from './failure.js';
import type { Context } from './joi-error.js';

/** The usual message gives `https://example.com`, which these rules refuse. */
const OTHER_URL: Rule = { code: 'string.url', params: { format: 'pattern' } };

const onlyOne = ({ peers }: Context) => toFieldsRule(peers, 'several');

// biome-ignore format: a table, one type a row
const FINER: Record<string, (context: Context) => Rule | false> = {
  'object.missing': ({ peers }) => toFieldsRule(peers, 'none'),
  // Of three or more, any but all may be given.
  'object.nand': ({ main, peers }) => namedKeys(peers).length === 1 && toFieldsRule([main, peers].flat(), 'several'),
  'object.oxor': onlyOne,
  'object.xor': onlyOne,
  'string.alphanum': () => patternRule(/^[a-zA-Z0-9]+$/),
  'string.dataUri': () => OTHER_URL,
  'string.pattern.base': ({ regex }) => patternRule(regex),
  'string.pattern.name': ({ regex }) => patternRule(regex),
  'string.uriCustomScheme': ({ scheme }) => !/(^|\|)https\??(\||$)/.test(`${scheme}`) && OTHER_URL,
  'string.uriRelativeOnly': () => OTHER_URL,
};

export function refineFailure(rule: Rule, { type, context }: Failure): Rule {
  return lookUp(FINER, type)?.(context) || refineRule(rule, context.value);
}

/** A peer such as `a.b` lies deeper than the fields that the rule can name. */
function toFieldsRule(peers: unknown, given: 'none' | 'several'): Rule | false {
  const keys = namedKeys(peers);
  return keys.length > 0 && !keys.join().includes('.') && fieldsRule(keys, given);
}
