import { getName } from '../../scan/scopes.js';
import { getCalleeName, getGivenName, isCall, quote, type SourceSite } from '../sources/source.js';
import { VALIDATORS } from '../validators/index.js';
import type { Validator } from '../validators/validator.js';

/** The method that a function becomes, as in `addMethod(string, 'phone', function () {})`. */
export function findAddedMethod(
  owner: SourceSite,
): { validator: Validator; name: string } | undefined {
  const { node, parent, source } = owner;
  const declared = getGivenName(owner) ?? (parent && getGivenName(parent));
  for (const validator of VALIDATORS) {
    const { methodAdder, usualNames } = validator;
    if (!methodAdder) continue;
    if (declared && usualNames.includes(findPatchedLibrary(owner) ?? ''))
      return { validator, name: declared };
    if (!source.text.includes(methodAdder)) continue;
    for (const call of isCall(parent) ? [parent] : source.calls) {
      const [, key, method] = call.node.arguments;
      const isOwner =
        method === node || (method?.type === 'Identifier' && method.name === declared);
      const name = isOwner && key && getCalleeName(call) === methodAdder && getName(key);
      if (name) return { validator, name };
    }
  }
  return undefined;
}

/** The `yup` of `yup.StringSchema.prototype.phone = function () {}`. */
function findPatchedLibrary({ parent }: SourceSite): string | undefined {
  const target = parent?.node.type === 'AssignmentExpression' && quote(parent, parent.node.left);
  return target ? /^(\w+)\.\w+\.prototype\./.exec(target)?.[1] : undefined;
}
