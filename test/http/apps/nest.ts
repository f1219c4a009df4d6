import 'reflect-metadata';
import type { IncomingMessage } from 'node:http';
import { Controller, HttpCode, Module, Post, Req } from '@nestjs/common';
import { BaseExceptionFilter, NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { errorHandler, localeMiddleware } from 'valingo/nest';
import { type App, nodeInput, UNPARSED } from './app.js';

export const platforms = {
  Express: () => new ExpressAdapter(),
  Fastify() {
    const adapter = new FastifyAdapter();
    adapter
      .getInstance()
      .addContentTypeParser([UNPARSED, 'multipart/form-data'], (_request, _body, done) =>
        done(null),
      );
    return adapter;
  },
};

export type Platform = keyof typeof platforms;

/** An app whose `POST /` calls `handle` with one parameter. Decorators are applied by hand. */
export function createNest(
  platform: Platform,
  parameter: ParameterDecorator,
  handle: (value: never) => unknown,
) {
  class Routes {
    post(value: never) {
      return handle(value);
    }
  }
  const method = Object.getOwnPropertyDescriptor(Routes.prototype, 'post') as PropertyDescriptor;
  parameter(Routes.prototype, 'post', 0);
  for (const decorate of [Post(), HttpCode(200)]) decorate(Routes.prototype, 'post', method);
  Controller()(Routes);
  class Root {}
  Module({ controllers: [Routes] })(Root);
  return NestFactory.create(Root, platforms[platform](), { logger: false, abortOnError: false });
}

export const nestApp = (platform: Platform): App<IncomingMessage> => ({
  header: (request, name) => request.headers[name] as string | undefined,
  async start({ locale, errors, headers = {}, route, onPassedOn }) {
    const app = await createNest(platform, Req(), (request) =>
      route(nodeInput(request.raw ?? request, request.body, request.query)),
    );
    app.use((_request, response, next) => {
      for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
      next();
    });
    if (locale !== false) app.use(localeMiddleware(locale));
    class CatchAll extends BaseExceptionFilter {
      override catch(error, host) {
        onPassedOn(error);
        super.catch(error, host);
      }
    }
    app.useGlobalFilters(new CatchAll(app.getHttpAdapter()), errorHandler(errors));
    await app.listen(0, '127.0.0.1');
    return app.getHttpServer();
  },
});
