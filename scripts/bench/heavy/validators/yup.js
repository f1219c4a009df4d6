import * as yup from 'yup';
import { INPUTS, POSTCODES } from '../cases.js';

export { yupAdapter as adapter } from 'valingo/yup';

export const heapMegabytes = 256;

/** At full size, Yup alone needs up to 400 MB, and many seconds for the long keys. */
export const inputs = {
  choices: () => INPUTS.choices(150),
  deep: () => INPUTS.deep(50, 500),
  longKeys: () => INPUTS.longKeys(10),
};

const text = yup.string();

const node = yup.object({
  next: yup.lazy(() => node.default(undefined)),
  items: yup.array(text).strict(),
});
const record = yup.lazy((value) =>
  yup.object(Object.fromEntries(Object.keys(value).map((key) => [key, record]))),
);

export const schemas = {
  wide: () => yup.array(yup.object({ name: text })).strict(),
  choices: () => yup.array(yup.object({ c: yup.mixed().oneOf(POSTCODES) })),
  deep: () => node.strict(),
  longKeys: () => record,
};

export const fail = (schema, input) =>
  schema.validate(input, { abortEarly: false }).catch((error) => error);
