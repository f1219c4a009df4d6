import type { TranslationUnit } from '../../project/translation-unit.js';

/** A way to type one message: in a field for each form, or as ICU. */
export interface MessageInput {
  element: HTMLElement;
  /** The names that `insert` takes. */
  placeholders: string[];
  insert(name: string): void;
  focus(): void;
  /** The source, as a translation to start from. */
  copySource(): string;
  /** Called after each edit. */
  refresh(isFaulty: boolean): void;
  destroy?(): void;
}

export interface InputContext {
  unit: TranslationUnit;
  locale: string;
  onChange(message: string): void;
  onUndo(): void;
}
