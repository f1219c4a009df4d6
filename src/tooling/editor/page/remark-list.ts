import type { MessageFields } from '../../project/message-fields.js';
import { fill, h } from './dom.js';
import { rewordForFields } from './remarks.js';
import { showField } from './sentence.js';
import type { Row } from './session.js';

/** Fills a live region with what the rules say. `layout` is set while the message is in fields. */
export function showRemarks(
  region: HTMLElement,
  { diagnostics, edit }: Row,
  layout: MessageFields | undefined,
): void {
  const remarks = diagnostics
    // While it is typed, a text ends with a space after each word.
    .filter(({ rule }) => !(edit && rule === 'spacing'))
    .map((diagnostic) =>
      h(
        'p',
        { class: `remark ${diagnostic.severity}` },
        ...(layout ? showField(rewordForFields(diagnostic, layout), layout) : [diagnostic.message]),
      ),
    );
  // A screen reader would read an unchanged remark again at each keystroke.
  if (remarks.map(({ textContent }) => textContent).join('') !== region.textContent)
    fill(region, ...remarks);
}
