// Written by `npm run generate` from the files in locales/.
// biome-ignore-all assist/source/organizeImports: in the order of the tags

import afJson from '../../locales/af.json?lazy';
import arJson from '../../locales/ar.json?lazy';
import azJson from '../../locales/az.json?lazy';
import beJson from '../../locales/be.json?lazy';
import bgJson from '../../locales/bg.json?lazy';
import bnJson from '../../locales/bn.json?lazy';
import bsJson from '../../locales/bs.json?lazy';
import caJson from '../../locales/ca.json?lazy';
import csJson from '../../locales/cs.json?lazy';
import cyJson from '../../locales/cy.json?lazy';
import daJson from '../../locales/da.json?lazy';
import deJson from '../../locales/de.json?lazy';
import elJson from '../../locales/el.json?lazy';
import enJson from '../../locales/en.json?lazy';
import esJson from '../../locales/es.json?lazy';
import es419Json from '../../locales/es-419.json?lazy';
import etJson from '../../locales/et.json?lazy';
import euJson from '../../locales/eu.json?lazy';
import faJson from '../../locales/fa.json?lazy';
import fiJson from '../../locales/fi.json?lazy';
import filJson from '../../locales/fil.json?lazy';
import frJson from '../../locales/fr.json?lazy';
import gaJson from '../../locales/ga.json?lazy';
import glJson from '../../locales/gl.json?lazy';
import guJson from '../../locales/gu.json?lazy';
import heJson from '../../locales/he.json?lazy';
import hiJson from '../../locales/hi.json?lazy';
import hrJson from '../../locales/hr.json?lazy';
import huJson from '../../locales/hu.json?lazy';
import hyJson from '../../locales/hy.json?lazy';
import idJson from '../../locales/id.json?lazy';
import isJson from '../../locales/is.json?lazy';
import itJson from '../../locales/it.json?lazy';
import jaJson from '../../locales/ja.json?lazy';
import kaJson from '../../locales/ka.json?lazy';
import kkJson from '../../locales/kk.json?lazy';
import kmJson from '../../locales/km.json?lazy';
import knJson from '../../locales/kn.json?lazy';
import koJson from '../../locales/ko.json?lazy';
import ltJson from '../../locales/lt.json?lazy';
import lvJson from '../../locales/lv.json?lazy';
import mkJson from '../../locales/mk.json?lazy';
import mlJson from '../../locales/ml.json?lazy';
import mnJson from '../../locales/mn.json?lazy';
import mrJson from '../../locales/mr.json?lazy';
import msJson from '../../locales/ms.json?lazy';
import nbJson from '../../locales/nb.json?lazy';
import neJson from '../../locales/ne.json?lazy';
import nlJson from '../../locales/nl.json?lazy';
import paJson from '../../locales/pa.json?lazy';
import plJson from '../../locales/pl.json?lazy';
import ptJson from '../../locales/pt.json?lazy';
import ptPTJson from '../../locales/pt-PT.json?lazy';
import roJson from '../../locales/ro.json?lazy';
import ruJson from '../../locales/ru.json?lazy';
import siJson from '../../locales/si.json?lazy';
import skJson from '../../locales/sk.json?lazy';
import slJson from '../../locales/sl.json?lazy';
import sqJson from '../../locales/sq.json?lazy';
import srJson from '../../locales/sr.json?lazy';
import srLatnJson from '../../locales/sr-Latn.json?lazy';
import svJson from '../../locales/sv.json?lazy';
import swJson from '../../locales/sw.json?lazy';
import taJson from '../../locales/ta.json?lazy';
import teJson from '../../locales/te.json?lazy';
import thJson from '../../locales/th.json?lazy';
import trJson from '../../locales/tr.json?lazy';
import ukJson from '../../locales/uk.json?lazy';
import urJson from '../../locales/ur.json?lazy';
import uzJson from '../../locales/uz.json?lazy';
import viJson from '../../locales/vi.json?lazy';
import zhHansJson from '../../locales/zh-Hans.json?lazy';
import zhHantJson from '../../locales/zh-Hant.json?lazy';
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
  gu: guJson,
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
  kn: knJson,
  ko: koJson,
  lt: ltJson,
  lv: lvJson,
  mk: mkJson,
  ml: mlJson,
  mn: mnJson,
  mr: mrJson,
  ms: msJson,
  nb: nbJson,
  ne: neJson,
  nl: nlJson,
  pa: paJson,
  pl: plJson,
  pt: ptJson,
  'pt-PT': ptPTJson,
  ro: roJson,
  ru: ruJson,
  si: siJson,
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
