import type { Framework } from './detect-stack.js';

/** A step of the set-up, with its imports apart, as each module system writes them in its own way. */
export interface Step {
  where: string;
  imports?: [names: string, from: string][];
  lines: string[];
}

const BEFORE_ROUTES = 'Before your routes';
const BOTH = '{ errorHandler, localeMiddleware }';

export const FRAMEWORK_STEPS: Record<Framework, Step[]> = {
  Express: [
    {
      where: BEFORE_ROUTES,
      imports: [[BOTH, 'valingo/express']],
      lines: ['app.use(localeMiddleware());'],
    },
    {
      where: 'After your routes, and before your own error handler',
      lines: ['app.use(errorHandler());'],
    },
  ],
  Fastify: [
    {
      where: BEFORE_ROUTES,
      imports: [['{ errorHandler, localePlugin }', 'valingo/fastify']],
      lines: ['app.register(localePlugin);', 'app.setErrorHandler(errorHandler());'],
    },
  ],
  Koa: [
    {
      where: BEFORE_ROUTES,
      imports: [[BOTH, 'valingo/koa']],
      lines: ['app.use(errorHandler());', 'app.use(localeMiddleware());'],
    },
  ],
  Hono: [
    {
      where: BEFORE_ROUTES,
      imports: [[BOTH, 'valingo/hono']],
      lines: ['app.use(localeMiddleware());', 'app.onError(errorHandler());'],
    },
    {
      where: 'If a route has zValidator, vValidator or sValidator, as its third argument',
      imports: [['{ problemHook }', 'valingo/hono']],
      lines: ['problemHook()'],
    },
  ],
  NestJS: [
    {
      where: 'After NestFactory.create',
      imports: [[BOTH, 'valingo/nest']],
      lines: ['app.use(localeMiddleware());', 'app.useGlobalFilters(errorHandler());'],
    },
  ],
  AdonisJS: [
    {
      where: 'In a new file app/middleware/locale_middleware.ts',
      imports: [['{ localeMiddleware }', 'valingo/adonis']],
      lines: ['export default localeMiddleware();'],
    },
    {
      where: 'In start/kernel.ts, in the list of server.use',
      lines: ["() => import('#middleware/locale_middleware'),"],
    },
    {
      where: 'In app/exceptions/handler.ts, in place of the first line of the class',
      imports: [
        ['{ compose }', '@adonisjs/core/helpers'],
        ['{ errorHandler }', 'valingo/adonis'],
      ],
      lines: [
        'export default class HttpExceptionHandler extends compose(ExceptionHandler, errorHandler()) {',
      ],
    },
  ],
  'Next.js': [
    {
      where: 'Around each route handler',
      imports: [['{ localizeHandler }', 'valingo/fetch']],
      lines: ['export const POST = localizeHandler(handler);'],
    },
  ],
};

/** tRPC answers errors itself, so the framework's error handler never sees them. */
export const TRPC_STEPS: Step[] = [
  {
    where: 'In the options of initTRPC.create',
    imports: [['{ errorFormatter }', 'valingo/trpc']],
    lines: ['errorFormatter: errorFormatter(),'],
  },
  {
    where: 'In place of t.procedure, with the request as "req" in your context',
    imports: [['{ localeMiddleware }', 'valingo/trpc']],
    lines: ['t.procedure.use(localeMiddleware())'],
  },
];
