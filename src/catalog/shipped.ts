// Written by `npm run generate` from the files in locales/.
// biome-ignore-all assist/source/organizeImports: in the order of the tags

import afJson from '../../locales/af.json?raw';
import arJson from '../../locales/ar.json?raw';
import azJson from '../../locales/az.json?raw';
import beJson from '../../locales/be.json?raw';
import bgJson from '../../locales/bg.json?raw';
import bnJson from '../../locales/bn.json?raw';
import bsJson from '../../locales/bs.json?raw';
import caJson from '../../locales/ca.json?raw';
import csJson from '../../locales/cs.json?raw';
import cyJson from '../../locales/cy.json?raw';
import daJson from '../../locales/da.json?raw';
import deJson from '../../locales/de.json?raw';
import elJson from '../../locales/el.json?raw';
import enJson from '../../locales/en.json?raw';
import esJson from '../../locales/es.json?raw';
import es419Json from '../../locales/es-419.json?raw';
import etJson from '../../locales/et.json?raw';
import euJson from '../../locales/eu.json?raw';
import faJson from '../../locales/fa.json?raw';
import fiJson from '../../locales/fi.json?raw';
import filJson from '../../locales/fil.json?raw';
import frJson from '../../locales/fr.json?raw';
import gaJson from '../../locales/ga.json?raw';
import glJson from '../../locales/gl.json?raw';
import heJson from '../../locales/he.json?raw';
import hiJson from '../../locales/hi.json?raw';
import hrJson from '../../locales/hr.json?raw';
import huJson from '../../locales/hu.json?raw';
import hyJson from '../../locales/hy.json?raw';
import idJson from '../../locales/id.json?raw';
import isJson from '../../locales/is.json?raw';
import itJson from '../../locales/it.json?raw';
import jaJson from '../../locales/ja.json?raw';
import kaJson from '../../locales/ka.json?raw';
import kkJson from '../../locales/kk.json?raw';
import kmJson from '../../locales/km.json?raw';
import koJson from '../../locales/ko.json?raw';
import ltJson from '../../locales/lt.json?raw';
import lvJson from '../../locales/lv.json?raw';
import mkJson from '../../locales/mk.json?raw';
import mnJson from '../../locales/mn.json?raw';
import msJson from '../../locales/ms.json?raw';
import nbJson from '../../locales/nb.json?raw';
import nlJson from '../../locales/nl.json?raw';
import plJson from '../../locales/pl.json?raw';
import ptJson from '../../locales/pt.json?raw';
import ptPTJson from '../../locales/pt-PT.json?raw';
import roJson from '../../locales/ro.json?raw';
import ruJson from '../../locales/ru.json?raw';
import skJson from '../../locales/sk.json?raw';
import slJson from '../../locales/sl.json?raw';
import sqJson from '../../locales/sq.json?raw';
import srJson from '../../locales/sr.json?raw';
import srLatnJson from '../../locales/sr-Latn.json?raw';
import svJson from '../../locales/sv.json?raw';
import swJson from '../../locales/sw.json?raw';
import taJson from '../../locales/ta.json?raw';
import teJson from '../../locales/te.json?raw';
import thJson from '../../locales/th.json?raw';
import trJson from '../../locales/tr.json?raw';
import ukJson from '../../locales/uk.json?raw';
import urJson from '../../locales/ur.json?raw';
import uzJson from '../../locales/uz.json?raw';
import viJson from '../../locales/vi.json?raw';
import zhHansJson from '../../locales/zh-Hans.json?raw';
import zhHantJson from '../../locales/zh-Hant.json?raw';
import { toLazyCatalogs } from './lazy-catalogs.js';

/** Every shipped catalog, by tag. For a bundle, import `valingo/locales/<tag>` instead. */
const shipped: Record<string, Record<string, string>> = /* @__PURE__ */ toLazyCatalogs({
  af: afJson,
  ar: arJson,
  az: azJson,
  be: beJson,
  bg: bgJson,
  bn: bnJson,
  bs: bsJson,
  ca: caJson,
  cs: csJson,
  cy: cyJson,
  da: daJson,
  de: deJson,
  el: elJson,
  en: enJson,
  es: esJson,
  'es-419': es419Json,
  et: etJson,
  eu: euJson,
  fa: faJson,
  fi: fiJson,
  fil: filJson,
  fr: frJson,
  ga: gaJson,
  gl: glJson,
  he: heJson,
  hi: hiJson,
  hr: hrJson,
  hu: huJson,
  hy: hyJson,
  id: idJson,
  is: isJson,
  it: itJson,
  ja: jaJson,
  ka: kaJson,
  kk: kkJson,
  km: kmJson,
  ko: koJson,
  lt: ltJson,
  lv: lvJson,
  mk: mkJson,
  mn: mnJson,
  ms: msJson,
  nb: nbJson,
  nl: nlJson,
  pl: plJson,
  pt: ptJson,
  'pt-PT': ptPTJson,
  ro: roJson,
  ru: ruJson,
  sk: skJson,
  sl: slJson,
  sq: sqJson,
  sr: srJson,
  'sr-Latn': srLatnJson,
  sv: svJson,
  sw: swJson,
  ta: taJson,
  te: teJson,
  th: thJson,
  tr: trJson,
  uk: ukJson,
  ur: urJson,
  uz: uzJson,
  vi: viJson,
  'zh-Hans': zhHansJson,
  'zh-Hant': zhHantJson,
});

export default shipped;
