/** The source file behind each entry point, by its name in `dist`. After a change: `npm run generate`. */
export const entries = {
  index: 'src/index.ts',
  valibot: 'src/validators/valibot/index.ts',
  zod: 'src/validators/zod/index.ts',
  ajv: 'src/validators/ajv/index.ts',
  standard: 'src/validators/standard/index.ts',
  i18next: 'src/i18next/index.ts',
  locales: 'src/catalog/shipped.ts',
  node: 'src/node/index.ts',
  express: 'src/http/frameworks/express.ts',
  koa: 'src/http/frameworks/koa.ts',
  hono: 'src/http/frameworks/hono.ts',
  fastify: 'src/http/frameworks/fastify.ts',
  nest: 'src/http/frameworks/nest.ts',
  adonis: 'src/http/frameworks/adonis.ts',
  fetch: 'src/http/frameworks/fetch.ts',
  tools: 'src/tooling/index.ts',
};
