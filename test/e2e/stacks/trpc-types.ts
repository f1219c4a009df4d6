// Compiled by docs.test.js, and never run.
import { createTRPCClient, type TRPCClientError } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import type { Problem } from 'valingo';
import { localized } from 'valingo/standard';
import { errorFormatter, localeMiddleware } from 'valingo/trpc';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

const base = initTRPC.context<{ user?: { language: string } }>();
const t = base.create({ errorFormatter: errorFormatter({ maxIssues: 10 }) });

const router = t.router({
  count: t.procedure
    .use(localeMiddleware({ locale: ({ ctx }) => ctx.user?.language }))
    .input(localized(z.object({ name: z.string() })))
    .query(({ ctx, input }) => {
      expectTypeOf(ctx.user).toEqualTypeOf<{ language: string } | undefined>();
      return input.name.length;
    }),
});

// @ts-expect-error: the context has no such field
t.procedure.use(localeMiddleware({ locale: ({ ctx }) => ctx.language }));

type Data = NonNullable<TRPCClientError<typeof router>['data']>;
expectTypeOf<Data['problem']>().toEqualTypeOf<Problem | undefined>();
expectTypeOf<Data['path']>().toEqualTypeOf<string | undefined>();
expectTypeOf<'BAD_REQUEST'>().toExtend<Data['code']>();
expectTypeOf<'MISSPELT'>().not.toExtend<Data['code']>();

const client = createTRPCClient<typeof router>({ links: [] });
expectTypeOf(client.count.query({ name: 'Ada' })).resolves.toBeNumber();

const format = errorFormatter();
const own = base.create({ errorFormatter: (options) => ({ ...format(options), traceId: 7 }) });
const ownRouter = own.router({});
type OwnShape = NonNullable<TRPCClientError<typeof ownRouter>['shape']>;
expectTypeOf<OwnShape['traceId']>().toBeNumber();
expectTypeOf<OwnShape['data']['problem']>().toEqualTypeOf<Problem | undefined>();
