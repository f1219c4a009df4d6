import assert from 'node:assert/strict';
import { createLocalizer, defineLabel, localize, setLocalizer, withLocale } from 'valingo';
import shipped from 'valingo/locales';
import { validateSync } from 'valingo/standard';
import { fromValibot } from 'valingo/valibot';
import * as z from 'zod';
import { FASTEST_PEER } from './fastest-peer.js';
import { INPUT, SignUp, validate, withText } from './form.js';
import { judge, printFigures, race, ratio } from './measure.js';
import { PEERS } from './peers.js';

setLocalizer(createLocalizer({ catalogs: shipped }));

const ours = (issues) => localize(fromValibot(issues));
const forPeers = (task) =>
  Object.fromEntries(Object.entries(PEERS).map(([name, format]) => [name, () => task(format)]));

/** `next` gives Valibot's issues for one call. */
function localizing(title, next, target) {
  const issues = next();
  const texts = (results) => results.map(({ path, message }) => [path, message]);
  assert.equal(issues.length, 8);
  for (const format of Object.values(PEERS))
    assert.deepEqual(texts(withText(issues, format)), texts(ours(issues)));
  const figures = race({
    valingo: () => ours(next()),
    ...forPeers((format) => withText(next(), format)),
  });
  printFigures(title, 'µs', figures);
  const speeds = Object.keys(PEERS).map((name) => ratio(figures[name], figures.valingo));
  judge('speed against the fastest peer', Math.min(...speeds), { atLeast: target });
}

function wholeRequest() {
  const fixed = Object.fromEntries(ours(validate()).map(({ code, message }) => [code, message]));
  z.config(z.locales.de());
  const ZodSignUp = z.object({
    name: z.string(),
    username: z.string().min(3),
    bio: z.string().max(20),
    email: z.email(),
    age: z.number().min(18),
    budget: z.number().max(25_000),
    newsletter: z.boolean(),
    interests: z.array(z.string()).min(1),
  });
  const zod = (toObject) => () =>
    JSON.stringify(ZodSignUp.safeParse(INPUT).error.issues.map(toObject));
  const tasks = {
    valingo: () => JSON.stringify(ours(validate())),
    'valingo, validateSync': () => JSON.stringify(validateSync(SignUp, INPUT).issues),
    'fixed text': () => JSON.stringify(withText(validate(), (code) => fixed[code])),
    [FASTEST_PEER]: () => JSON.stringify(withText(validate(), PEERS[FASTEST_PEER])),
    'valingo, validateSync on Zod': () => JSON.stringify(validateSync(ZodSignUp, INPUT).issues),
    'Zod in German, the same fields': zod(({ path, code, message, minimum: min, maximum: max }) => {
      const params = min === undefined ? max && { max } : { min };
      return {
        path: path.join('.'),
        code,
        message,
        params,
        usedLanguage: 'de',
        expectedLanguage: 'de',
      };
    }),
    'Zod in German, only path, code and message': zod(({ path, code, message }) => ({
      path: path.join('.'),
      code,
      message,
    })),
  };
  const paramsOf = (task) => JSON.parse(task()).map(({ path, params }) => [path, params]);
  assert.equal(tasks.valingo(), tasks['fixed text']());
  assert.deepEqual(paramsOf(tasks['Zod in German, the same fields']), paramsOf(tasks.valingo));
  assert.equal(tasks['valingo, validateSync'](), tasks['fixed text']());
  assert.equal(tasks['valingo, validateSync on Zod'](), tasks['fixed text']());
  const figures = race(tasks);
  printFigures('Validate, localize and stringify', 'µs', figures);
  judge('time against fixed text', ratio(figures.valingo, figures['fixed text']), { atMost: 1.3 });
  judge('speed against the fastest peer', ratio(figures[FASTEST_PEER], figures.valingo), {
    atLeast: 1,
  });
  judge('speed against Zod', ratio(figures['Zod in German, the same fields'], figures.valingo), {
    atLeast: 1.5,
  });
  const [onValibot, onZod] = [
    figures['valingo, validateSync'],
    figures['valingo, validateSync on Zod'],
  ];
  judge('validateSync, time against fixed text', ratio(onValibot, figures['fixed text']), {
    atMost: 1.2,
  });
  judge(
    'validateSync on Zod, speed against Zod',
    ratio(figures['Zod in German, the same fields'], onZod),
    { atLeast: 1 },
  );
}

function withNewLimits() {
  const issues = validate();
  const limited = issues.filter(({ requirement }) => typeof requirement === 'number');
  let limit = 2;
  return () => {
    for (const issue of limited) issue.requirement = limit++;
    return issues;
  };
}

withLocale('de', () => {
  const issues = validate();
  localizing('Valibot’s issues to localized objects', () => issues, 3);
  wholeRequest();
  localizing('The same with params that never repeat', withNewLimits(), 1.2);
  const fields = ['name', ...Object.keys(INPUT)];
  for (let index = 0; index < 200; index++)
    defineLabel(fields[index] ?? `group${index}.*.field`, `Label ${index}`);
  localizing('The same with 200 labels defined', () => issues, 1);
});
