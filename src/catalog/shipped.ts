// Written by `npm run generate` from the files in locales/.
// biome-ignore-all assist/source/organizeImports: in the order of the tags

import arJson from '../../locales/ar.json';
import azJson from '../../locales/az.json';
import bgJson from '../../locales/bg.json';
import bnJson from '../../locales/bn.json';
import caJson from '../../locales/ca.json';
import csJson from '../../locales/cs.json';
import daJson from '../../locales/da.json';
import deJson from '../../locales/de.json';
import elJson from '../../locales/el.json';
import enJson from '../../locales/en.json';
import esJson from '../../locales/es.json';
import faJson from '../../locales/fa.json';
import fiJson from '../../locales/fi.json';
import frJson from '../../locales/fr.json';
import heJson from '../../locales/he.json';
import hiJson from '../../locales/hi.json';
import hrJson from '../../locales/hr.json';
import huJson from '../../locales/hu.json';
import idJson from '../../locales/id.json';
import itJson from '../../locales/it.json';
import jaJson from '../../locales/ja.json';
import koJson from '../../locales/ko.json';
import ltJson from '../../locales/lt.json';
import nbJson from '../../locales/nb.json';
import nlJson from '../../locales/nl.json';
import plJson from '../../locales/pl.json';
import ptJson from '../../locales/pt.json';
import ptPTJson from '../../locales/pt-PT.json';
import roJson from '../../locales/ro.json';
import ruJson from '../../locales/ru.json';
import skJson from '../../locales/sk.json';
import slJson from '../../locales/sl.json';
import svJson from '../../locales/sv.json';
import thJson from '../../locales/th.json';
import trJson from '../../locales/tr.json';
import ukJson from '../../locales/uk.json';
import uzJson from '../../locales/uz.json';
import viJson from '../../locales/vi.json';
import zhHansJson from '../../locales/zh-Hans.json';
import zhHantJson from '../../locales/zh-Hant.json';

/** Every shipped catalog, by tag. For a bundle, import `valingo/locales/<tag>` instead. */
const shipped: Record<string, Record<string, string>> = {
  ar: arJson,
  az: azJson,
  bg: bgJson,
  bn: bnJson,
  ca: caJson,
  cs: csJson,
  da: daJson,
  de: deJson,
  el: elJson,
  en: enJson,
  es: esJson,
  fa: faJson,
  fi: fiJson,
  fr: frJson,
  he: heJson,
  hi: hiJson,
  hr: hrJson,
  hu: huJson,
  id: idJson,
  it: itJson,
  ja: jaJson,
  ko: koJson,
  lt: ltJson,
  nb: nbJson,
  nl: nlJson,
  pl: plJson,
  pt: ptJson,
  'pt-PT': ptPTJson,
  ro: roJson,
  ru: ruJson,
  sk: skJson,
  sl: slJson,
  sv: svJson,
  th: thJson,
  tr: trJson,
  uk: ukJson,
  uz: uzJson,
  vi: viJson,
  'zh-Hans': zhHansJson,
  'zh-Hant': zhHantJson,
};

export default shipped;
