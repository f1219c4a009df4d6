import { type Element, LITERAL } from './parse.js';
import type { Template } from './template.js';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçðéƒĝĥîĵķļɱñöþǫŕšţûṽŵẋýžÅƁÇÐÉƑĜĤÎĴĶĻṀÑÖÞǪŔŠŢÛṼŴẊÝŽ';

/** Accents a template's own words, and pads it by a third, as a wordier language would. */
export function toPseudo(template: Template): Template {
  const padding = '~'.repeat(Math.ceil(measure(template.elements) / 3));
  const elements: Element[] = [
    { type: LITERAL, value: '[' },
    ...template.elements.map(accent),
    { type: LITERAL, value: ` ${padding}]` },
  ];
  return { ...template, elements };
}

function accent(element: Element): Element {
  if (element.type === LITERAL) {
    const value = element.value.replace(/[a-z]/gi, (letter) =>
      ACCENTED.charAt(LETTERS.indexOf(letter)),
    );
    return { type: LITERAL, value };
  }
  if (!('options' in element)) return element;
  const options = Object.entries(element.options).map(([form, { value }]) => [
    form,
    { value: value.map(accent) },
  ]);
  return { ...element, options: Object.fromEntries(options) };
}

function measure(elements: readonly Element[]): number {
  let length = 0;
  for (const element of elements) {
    if (element.type === LITERAL) length += element.value.length;
    else length += 'options' in element ? measure(element.options.other?.value ?? []) : 1;
  }
  return length;
}
