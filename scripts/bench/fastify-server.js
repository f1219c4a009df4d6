// One route: with valingo, with fixed English text, or with fixed text in each caller's language.
// It prints its port.
import Fastify from 'fastify';
import { createLocalizer, setLocalizer, toProblem } from 'valingo';
import { localePlugin } from 'valingo/fastify';
import shipped from 'valingo/locales';
import { fromValibot } from 'valingo/valibot';
import { validate, withText } from './form.js';

const kind = process.argv[2];
const localizer = createLocalizer({ catalogs: shipped });

/** Answers as valingo would, from texts that were rendered beforehand. */
function fixedIn(locale) {
  const { errors, ...head } = toProblem(fromValibot(validate()), { localizer, locale });
  const texts = Object.fromEntries(errors.map(({ code, message }) => [code, message]));
  const language = errors[0].usedLanguage;
  return (issues) => {
    const errors = withText(issues, (code) => texts[code], language);
    for (const error of errors) error.pointer = `#/${error.path}`;
    return { ...head, errors };
  };
}

const app = Fastify();
let problemOf = fixedIn('en');
if (kind === 'valingo') {
  setLocalizer(localizer);
  await app.register(localePlugin);
  problemOf = (issues) => toProblem(fromValibot(issues));
} else if (kind === 'translated') {
  const byHeader = {};
  problemOf = (issues, header) => {
    byHeader[header] ??= fixedIn(header);
    return byHeader[header](issues);
  };
}
app.post('/', ({ body, headers }, reply) =>
  reply.code(422).send(problemOf(validate(body), headers['accept-language'])),
);
await app.listen({ host: '127.0.0.1', port: 0 });
console.log(app.server.address().port);
