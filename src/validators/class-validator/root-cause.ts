import { REQUIRED } from '../adapter/index.js';
import type { Failure } from './failure.js';

export const isAboutKind = (code: string): boolean => code.endsWith('.type');

/** A value that is missing or of another kind fails every rule, where one issue says it all. */
export function keepRootCause(failures: Failure[], isAbsent: boolean): Failure[] {
  const presence = failures.filter(({ rule }) => rule.code === 'required');
  const kind = failures.filter(({ rule }) => isAboutKind(rule.code));
  if (presence.length > 0) return [{ rule: REQUIRED, authored: findAuthored(presence) }];
  if (isAbsent && failures[0]?.rule.code !== 'object.unknownKey') {
    // A text for a limit or a format would mislead here, but that of the app's own rule may not.
    const custom = failures.filter(({ isCustom }) => isCustom);
    return [
      { rule: REQUIRED, authored: findAuthored(custom.length === failures.length ? custom : kind) },
    ];
  }
  // With `each`, a rule for the items also fails for a value that is no list.
  const cause = kind.find(({ rule }) => rule.code === 'array.type') ?? kind[0];
  if (cause) {
    const alike = kind.filter(({ rule }) => rule.code === cause.rule.code);
    return [{ rule: cause.rule, authored: findAuthored(alike) }];
  }
  const implied = failures.find(({ kindRule }) => kindRule)?.kindRule;
  if (!implied) return failures;
  const worded = failures.filter(({ authored }) => authored !== undefined);
  return worded.length > 0 ? worded : [{ rule: implied, authored: undefined }];
}

const findAuthored = (failures: Failure[]): Failure['authored'] =>
  failures.find(({ authored }) => authored !== undefined)?.authored;
