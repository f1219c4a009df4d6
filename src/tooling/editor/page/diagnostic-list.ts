import type { MessageFields } from '../../project/message-fields.js';
import { fill, h } from './dom.js';
import { rewordForFields } from './field-advice.js';
import type { Row } from './session.js';
import { showField } from './show-message.js';

/** Fills a live region with the diagnostics of a row. `layout` is set while the message is in fields. */
export function showDiagnostics(
  region: HTMLElement,
  { diagnostics, edit }: Row,
  layout: MessageFields | undefined,
): void {
  const items = diagnostics
    // While it is typed, a text ends with a space after each word.
    .filter(({ rule }) => !(edit && rule === 'spacing'))
    .map((diagnostic) =>
      h(
        'p',
        { class: `diagnostic ${diagnostic.severity}` },
        ...(layout ? showField(rewordForFields(diagnostic, layout), layout) : [diagnostic.message]),
      ),
    );
  // A screen reader would read an unchanged diagnostic again at each keystroke.
  if (items.map(({ textContent }) => textContent).join('') !== region.textContent)
    fill(region, ...items);
}
