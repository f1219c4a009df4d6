import { formatToParts, IntlMessageFormat } from 'intl-messageformat';
import type { Formatters } from './formatters.js';
import type { Json, Params } from './params.js';
import type { Template } from './template.js';

const STYLES = IntlMessageFormat.formats;

/** Renders a template. `params` holds all that it needs; `getLabel` names the field at a path. */
export function render(
  template: Template,
  params: Params,
  formatters: Formatters,
  getLabel: (path: string) => string,
): string {
  const values = template.plain.length > 0 ? { ...params } : params;
  for (const { name, slot, format } of template.plain) {
    const value = params[name] as Json;
    values[slot] = formatters.show(format === 'label' ? toLabels(value, getLabel) : value, format);
  }
  const parts = formatToParts(
    template.elements as never,
    '',
    formatters as never,
    STYLES,
    values as never,
  );
  let text = '';
  for (const part of parts) text += part.value;
  return text;
}

function toLabels(paths: Json, getLabel: (path: string) => string): Json {
  if (Array.isArray(paths)) return paths.map((path) => toLabels(path, getLabel));
  return typeof paths === 'string' ? getLabel(paths) : paths;
}
