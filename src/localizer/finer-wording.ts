import type { Table } from '../internal/table.js';
import type { Tag } from '../locale/tag.js';
import { readDate } from '../message/date-format.js';
import { MAX_LIST_ITEMS } from '../message/formatter.js';
import type { Json, Params } from '../message/params.js';
import { getTimeZone } from '../message/time-zone.js';
import { type BuiltInCode, isReserved } from '../registry/built-in.js';
import { type NameSource, nameField, nameOptions, renderName } from './field-names.js';
import { toFileType } from './file-type.js';

/** A key that fits a case better than the issue's own, with the params that it reads otherwise. */
export interface FinerWording {
  code: string;
  params?: Params;
}

/** Chooses by the params alone, so that an issue reads the same after a trip through JSON. */
type Refinement = (
  params: Params,
  translator: NameSource,
  path: string,
  tag: Tag,
) => FinerWording | false;

const MINUTE = 60_000;
const DAY = 86_400_000;

const looksLikeNoText = (value: Json): boolean =>
  typeof value === 'string' && /^(-?\d+(\.\d+)?|true|false|null)$/.test(value);

const toRequired: Refinement = () => ({ code: 'required' });

const refineChoices: Refinement = ({ options }, translator, path, tag) => {
  if (!Array.isArray(options)) return false;
  if (options.length > MAX_LIST_ITEMS) return { code: 'value.notListed' };
  if (options.length === 1 && options[0] === true) return { code: 'rule.mustAccept' };
  if (!options.some(looksLikeNoText)) return false;
  // Without quotes, whoever sent the number 1 would be told to choose 1.
  const quoted = nameOptions(translator, path, tag, options).map((name, index) =>
    name === options[index] && looksLikeNoText(name) ? `"${name}"` : name,
  );
  return { code: 'value.notAllowed', params: { options: quoted } };
};

const refineFileTypes: Refinement = ({ options }, translator, path, tag) => {
  if (!Array.isArray(options)) return false;
  if (options.length === 1 && options[0] === 'image/*') return { code: 'rule.notImage' };
  const names = nameOptions(translator, path, tag, options).map((name, index) => {
    if (name !== options[index]) return name;
    const [, kind] = /^(image|video|audio)\/\*$/.exec(`${name}`) ?? [];
    return (
      (kind && renderName(translator, path, tag, `file.kind.${kind}`)) ?? toFileType(`${name}`)
    );
  });
  return { code: 'file.mimeType', params: { options: [...new Set(names)] } };
};

const REFINEMENTS: Table<Refinement> = {
  // Every issue is looked up, and a table with no prototype takes one step for that.
  __proto__: null as never,
  'string.empty': toRequired,
  'string.tooShort': ({ min, inKey }) => min === 1 && !inKey && { code: 'required' },
  'string.pattern': ({ format }) => ({ code: `string.${format}` }),
  'string.url': ({ format }) => ({ code: `string.${format}` }),
  'value.notAllowed': refineChoices,
  'value.noMatch': ({ fields, given }, translator, _, tag) =>
    Array.isArray(fields) && {
      code: given === 'none' ? 'object.needsOneOf' : 'object.onlyOneOf',
      params: { fields: fields.map((path) => nameField(translator, `${path}`, tag, true)) },
    },
  'file.tooSmall': ({ min }) => min === 1 && { code: 'file.isEmpty' },
  'file.mimeType': refineFileTypes,
  'rule.maxDecimals': ({ max }) => max === 0 && { code: 'number.integer' },
  'date.tooEarly': /* @__PURE__ */ refineDate('dateTime.tooEarly', 'min', (time) => time === 0),
  'date.notBefore': /* @__PURE__ */ refineDate('dateTime.notBefore', 'max', (time) => time === 0),
  'date.notAfter': /* @__PURE__ */ refineDate(
    'dateTime.notAfter',
    'min',
    (time) => time === 0 || isEndOfDay(time),
  ),
  // "On or before 1 June" permits all of that day, and a limit at its midnight does not.
  'date.tooLate': /* @__PURE__ */ refineDate(
    'dateTime.tooLate',
    'max',
    (time, { sameDay }) => (time === 0 && !sameDay) || isEndOfDay(time),
  ),
};

/** What may choose a finer wording for an issue. The issue keeps its code and params. */
export function findRefinement(code: string, params: Params | undefined): Refinement | undefined {
  const isEmpty = params?.empty === true && isReserved(code) && `${params.options}` !== 'true';
  return isEmpty ? toRequired : REFINEMENTS[code];
}

/** Shows the limit's time, unless the day alone is true. `time` counts from the user's midnight. */
function refineDate(
  code: BuiltInCode,
  name: 'min' | 'max',
  isDayEnough: (time: number, params: Params) => boolean,
): Refinement {
  return (params, { request: { timeZone } }) => {
    const [limit, isWallClock] = readDate(params[name] as Json);
    if (Number.isNaN(limit)) return false;
    const local = limit + (isWallClock ? 0 : getTimeZone(timeZone).offsetAt(limit));
    if (isDayEnough(local - DAY * Math.floor(local / DAY), params)) return false;
    // The message has no seconds, so the limit moves towards the values that are allowed.
    const shown = MINUTE * (name === 'min' ? Math.ceil : Math.floor)(limit / MINUTE);
    return {
      code,
      params: { [name]: isWallClock ? new Date(shown).toISOString().slice(0, 16) : shown },
    };
  };
}

const isEndOfDay = (time: number): boolean => time >= DAY - 1000;
