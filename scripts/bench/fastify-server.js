// One route: with valingo, with fixed text in each caller's language, or with the fastest peer.
// It prints its port.
import Fastify from 'fastify';
import { createLocalizer, setLocalizer, toProblem } from 'valingo';
import { localePlugin } from 'valingo/fastify';
import shipped from 'valingo/locales';
import { fromValibot } from 'valingo/valibot';
import { compileCatalog } from './fastest-peer.js';
import { validate, withText } from './form.js';

const kind = process.argv[2];
const localizer = createLocalizer({ catalogs: shipped });

/** Answers as valingo would, with the texts of `createFormat`, which runs once for each header. */
function withoutValingo(createFormat) {
  const byHeader = {};
  function prepare(locale) {
    const { errors, ...head } = toProblem(fromValibot(validate()), { localizer, locale });
    return { head, ...errors[0], format: createFormat(errors) };
  }
  return (issues, header) => {
    byHeader[header] ??= prepare(header);
    const { head, format, usedLanguage, expectedLanguage } = byHeader[header];
    const errors = withText(issues, format, usedLanguage, expectedLanguage);
    for (const error of errors) error.pointer = `#/${error.path}`;
    return { ...head, errors };
  };
}

const app = Fastify();
let toBody;
if (kind === 'valingo') {
  setLocalizer(localizer);
  await app.register(localePlugin);
  toBody = (issues) => toProblem(fromValibot(issues));
} else if (kind === 'fixed') {
  toBody = withoutValingo((errors) => {
    const texts = Object.fromEntries(errors.map(({ code, message }) => [code, message]));
    return (code) => texts[code];
  });
} else {
  toBody = withoutValingo(([{ usedLanguage }]) => {
    const compiled = compileCatalog(usedLanguage, shipped[usedLanguage]);
    return (code, params) => compiled[code](params);
  });
}
app.post('/', ({ body, headers }, reply) =>
  reply.code(422).send(toBody(validate(body), headers['accept-language'])),
);
await app.listen({ host: '127.0.0.1', port: 0 });
console.log(app.server.address().port);
