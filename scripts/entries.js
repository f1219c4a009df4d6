/** The source file behind each entry point, by its name in `dist`. */
export const entries = {
  index: 'src/index.ts',
  valibot: 'src/validators/valibot/index.ts',
  zod: 'src/validators/zod/index.ts',
  ajv: 'src/validators/ajv/index.ts',
  standard: 'src/validators/standard/index.ts',
  i18next: 'src/i18next/index.ts',
  locales: 'src/catalog/shipped.ts',
  node: 'src/node/index.ts',
  express: 'src/http/express.ts',
  koa: 'src/http/koa.ts',
  hono: 'src/http/hono.ts',
  fastify: 'src/http/fastify.ts',
  nest: 'src/http/nest.ts',
  adonis: 'src/http/adonis.ts',
  fetch: 'src/http/fetch.ts',
  tools: 'src/tools/index.ts',
};
