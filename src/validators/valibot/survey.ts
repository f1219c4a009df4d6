import { isRecord } from '../adapter/index.js';

/** A schema or an action, as far as we read it. */
export interface Step {
  readonly kind: string;
  readonly type: string;
  readonly async?: boolean;
  readonly message?: unknown;
  readonly reference?: unknown;
}

/** What a schema and all its parts say about messages. An issue does not name the part that made it. */
export interface Survey {
  /** The author's fixed texts. */
  texts: Set<string>;
  textLengths: Set<number>;
  /** The issue types that the author words with a function somewhere. */
  computedTypes: Set<string>;
  /** One synchronous step of each type, where there is one. */
  steps: Map<string, Step>;
}

const CHILD_FIELDS = ['pipe', 'wrapped', 'item', 'items', 'rest', 'key', 'value', 'options'];

let surveys: WeakMap<Step, Survey> | undefined;

/** It calls nothing, so what lies behind `lazy` stays unseen. */
export function surveySchema(schema: Step): Survey {
  surveys ??= new WeakMap();
  const known = surveys.get(schema);
  if (known) return known;

  const survey: Survey = {
    texts: new Set(),
    textLengths: new Set(),
    computedTypes: new Set(),
    steps: new Map(),
  };
  const found = new Set([schema]);
  for (const step of found) {
    const { type, message } = step;
    if (typeof message === 'string') {
      survey.texts.add(message);
      survey.textLengths.add(message.length);
    }
    if (typeof message === 'function') survey.computedTypes.add(type);
    if (!survey.steps.has(type) || !step.async) survey.steps.set(type, step);
    for (const child of listChildren(step)) found.add(child);
  }
  surveys.set(schema, survey);
  return survey;
}

export function listChildren(step: object): Step[] {
  const fields = step as Record<string, unknown>;
  // An entry with a getter is the author's code.
  const entries = Object.values(Object.getOwnPropertyDescriptors(fields.entries ?? {}));
  return [
    ...CHILD_FIELDS.flatMap((name) => fields[name]),
    ...entries.map(({ value }) => value),
  ].filter((child): child is Step => isRecord(child) && '~run' in child);
}
