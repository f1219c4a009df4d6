// The work that every contestant does: one sign-up form with 8 issues.
import * as v from 'valibot';

export const SignUp = v.object({
  name: v.string(),
  username: v.pipe(v.string(), v.minLength(3)),
  bio: v.pipe(v.string(), v.maxLength(20)),
  email: v.pipe(v.string(), v.email()),
  age: v.pipe(v.number(), v.minValue(18)),
  budget: v.pipe(v.number(), v.maxValue(25_000)),
  newsletter: v.boolean(),
  interests: v.pipe(v.array(v.string()), v.minLength(1)),
});

export const INPUT = {
  username: 'al',
  bio: 'A little more than twenty characters',
  email: 'ada@',
  age: 16,
  budget: 90_000,
  newsletter: 'yes',
  interests: [],
};

export const validate = (input = INPUT) => v.safeParse(SignUp, input).issues;

/** The least that an app without valingo must do: a switch for this form's issues alone. */
function toRule({ type, input, requirement }) {
  switch (type) {
    case 'min_length':
      return [
        typeof input === 'string' ? 'string.tooShort' : 'array.tooShort',
        { min: requirement },
      ];
    case 'max_length':
      return ['string.tooLong', { max: requirement }];
    case 'min_value':
      return ['number.tooSmall', { min: requirement }];
    case 'max_value':
      return ['number.tooLarge', { max: requirement }];
    case 'email':
      return ['string.email'];
    default:
      return [input === undefined ? 'required' : 'boolean.type'];
  }
}

/** Builds the objects that valingo does, with the text that `format` gives. */
export function withText(issues, format, usedLanguage = 'de', expectedLanguage = usedLanguage) {
  return issues.map((issue) => {
    const [code, params] = toRule(issue);
    const message = format(code, params);
    return {
      path: issue.path[0].key,
      code,
      message,
      params,
      usedLanguage,
      expectedLanguage,
    };
  });
}
