// Each peer as its own docs advise: messages compiled, and instances kept.
import { setupI18n } from '@lingui/core';
import { compileMessage } from '@lingui/message-utils/compileMessage';
import i18next from 'i18next';
import { IntlMessageFormat } from 'intl-messageformat';
import de from 'valingo/locales/de';
import { compileCatalog } from './fastest-peer.js';

const mapCatalog = (convert) =>
  Object.fromEntries(Object.entries(de).map(([code, text]) => [code, convert(text)]));

const compiled = compileCatalog('de', de);
const kept = mapCatalog((text) => new IntlMessageFormat(text, 'de'));
const lingui = setupI18n({ locale: 'de', messages: { de: mapCatalog(compileMessage) } });

/** The same texts in i18next's syntax. */
function toI18next([code, text]) {
  const [block, one, other] = /\{\w+, plural, one \{(.*?)\} other \{(.*?)\}\}/.exec(text) ?? [];
  if (!block) return [[code, text.replace(/\{(.*?)\}/g, '{{$1}}')]];
  const form = (words) => text.replace(block, words.replace('#', '{{count, number}}'));
  return [
    [`${code}_one`, form(one)],
    [`${code}_other`, form(other)],
  ];
}

await i18next.init({
  lng: 'de',
  keySeparator: false,
  interpolation: { escapeValue: false },
  resources: { de: { translation: Object.fromEntries(Object.entries(de).flatMap(toI18next)) } },
});
const t = i18next.getFixedT('de');

export const PEERS = {
  '@messageformat/core': (code, params) => compiled[code](params),
  '@lingui/core': (code, params) => lingui._(code, params),
  'intl-messageformat': (code, params) => kept[code].format(params),
  i18next: (code, params) => t(code, params && { ...params, count: params.min ?? params.max }),
};
