import { isRecord } from '../adapter/index.js';
import { readPointer, toPointerStep } from '../json-schema/pointer.js';

type Fields = Record<string, unknown>;

/** One step of a path as Ajv 6 writes it by default: `.name`, `[0]` or `['first name']`. */
const STEP = /\.([\w$]+)|\[(\d+)\]|\['(.*?)'\](?=[.[]|$)/gs;

/** With `errorDataPath: 'property'`, Ajv 6 has these texts, and a path that ends in the field. */
const AT_FIELD = /^is (a required|an invalid additional) property$/;

/** An error of Ajv 6 or 7, which has a `dataPath`, in the shape of Ajv 8. Any other stays as it is. */
export function upgradeError(error: Fields): Fields {
  const { params: given } = error;
  if (typeof error.dataPath !== 'string' || error.instancePath !== undefined || !isRecord(given))
    return error;
  const dataPath = readPointer(error.dataPath);
  const isPointer = dataPath.startsWith('/');
  const pointer = isPointer ? dataPath : readSteps(dataPath).map(toPointerStep).join('');
  const isAtField = typeof error.message === 'string' && AT_FIELD.test(error.message);

  const params = { ...given };
  const { type, missingProperty } = given;
  if (typeof type === 'string') params.type = type.split(',');
  // Without `allErrors`, Ajv 6 writes a missing field's name as a step.
  if (
    !isPointer &&
    typeof missingProperty === 'string' &&
    /^(\.[\w$]+|\['.*'\])$/s.test(missingProperty)
  ) {
    params.missingProperty = readSteps(missingProperty)[0];
  }
  return { ...error, params, instancePath: isAtField ? pointer.replace(/\/[^/]*$/, '') : pointer };
}

function readSteps(path: string): string[] {
  return Array.from(
    path.matchAll(STEP),
    ([, name, index, quoted = '']) => name ?? index ?? quoted.replace(/\\(['\\])/g, '$1'),
  );
}
