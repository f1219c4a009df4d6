// One route, with valingo or with fixed English text. It prints its port.
import Fastify from 'fastify';
import { createLocalizer, setLocalizer, toProblem } from 'valingo';
import { localePlugin } from 'valingo/fastify';
import shipped from 'valingo/locales';
import { fromValibot } from 'valingo/valibot';
import { validate, withText } from './form.js';

const app = Fastify();
let problemOf;
if (process.argv[2] === 'valingo') {
  setLocalizer(createLocalizer({ catalogs: shipped }));
  await app.register(localePlugin);
  problemOf = (issues) => toProblem(fromValibot(issues));
} else {
  const { errors, ...head } = toProblem(fromValibot(validate()));
  const fixed = Object.fromEntries(errors.map(({ code, message }) => [code, message]));
  problemOf = (issues) => {
    const errors = withText(issues, (code) => fixed[code], 'en');
    for (const error of errors) error.pointer = `#/${error.path}`;
    return { ...head, errors };
  };
}
app.post('/', (request, reply) => reply.code(422).send(problemOf(validate(request.body))));
await app.listen({ host: '127.0.0.1', port: 0 });
console.log(app.server.address().port);
