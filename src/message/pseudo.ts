import { type Element, LITERAL, mapElements } from './ast.js';

/** For a to z, and then A to Z. */
const ACCENTED = 'áƀçðéƒĝĥîĵķļɱñöþǫŕšţûṽŵẋýžÅƁÇÐÉƑĜĤÎĴĶĻṀÑÖÞǪŔŠŢÛṼŴẊÝŽ';

/** Accents a message's own words, and pads it by a third, as a wordier language would. */
export function toPseudo(elements: readonly Element[]): Element[] {
  const padding = '~'.repeat(Math.ceil(measure(elements) / 3));
  return [
    { type: LITERAL, value: '[' },
    ...mapElements(elements, accent),
    { type: LITERAL, value: ` ${padding}]` },
  ];
}

function accent(element: Element): Element {
  if (element.type !== LITERAL) return element;
  const value = element.value.replace(/[a-z]/gi, (letter) =>
    // In base 36, the letters are the digits from 10 on.
    ACCENTED.charAt(Number.parseInt(letter, 36) - 10 + (letter < 'a' ? 26 : 0)),
  );
  return { type: LITERAL, value };
}

function measure(elements: readonly Element[]): number {
  let length = 0;
  for (const element of elements) {
    if (element.type === LITERAL) length += element.value.length;
    else length += 'options' in element ? measure(element.options.other?.value ?? []) : 1;
  }
  return length;
}
