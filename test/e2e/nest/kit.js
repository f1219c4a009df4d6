import { onTestFinished } from 'vitest';

// biome-ignore format: Nest's packages, then the others
const PACKAGES = [
  'reflect-metadata', '@nestjs/common', '@nestjs/core', '@nestjs/microservices', '@nestjs/websockets',
  '@nestjs/platform-ws', '@nestjs/graphql', '@nestjs/apollo',
  'nestjs-zod', 'zod', 'rxjs', 'ws', 'socket.io-client', 'valingo', 'valingo/nest', 'valingo/locales',
  'valingo/class-validator',
];

/** Loads one suite's packages, and gives ways to build an app from them without a compiler. */
export async function loadKit(load) {
  const packages = {};
  for (const name of PACKAGES) packages[name] = await load(name);
  const { Module } = packages['@nestjs/common'];

  /** A class with the one method `handle`, which has one parameter. */
  function createClass(decorators, handle = (value) => value) {
    class Handler {
      handle(value) {
        return handle(value);
      }
    }
    const descriptor = Object.getOwnPropertyDescriptor(Handler.prototype, 'handle');
    Reflect.defineMetadata(
      'design:paramtypes',
      [decorators.type ?? Object],
      Handler.prototype,
      'handle',
    );
    decorators.parameter(Handler.prototype, 'handle', 0);
    for (const decorate of decorators.method) decorate(Handler.prototype, 'handle', descriptor);
    for (const decorate of decorators.class) decorate(Handler);
    return Handler;
  }

  /** `factory` names the method of `NestFactory`. The app is closed when the test ends. */
  async function createApp(metadata, options, factory = 'create') {
    class Root {}
    Module(metadata)(Root);
    const { NestFactory } = packages['@nestjs/core'];
    const usual = { logger: false, abortOnError: false, forceCloseConnections: true };
    const app = await NestFactory[factory](Root, { ...usual, ...options });
    onTestFinished(() => app.close());
    return app;
  }

  return { packages, createClass, createApp };
}

export async function listen(app) {
  await app.listen(0, '127.0.0.1');
  return `http://127.0.0.1:${app.getHttpServer().address().port}`;
}

export const post = (url, body) =>
  fetch(url, {
    method: 'POST',
    headers: { 'accept-language': 'de', 'content-type': 'application/json' },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
