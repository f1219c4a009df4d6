import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { listen, loadKit, post } from './kit.js';

const BAD_GUEST = { name: 'A', language: 'de' };
const PROBLEM = {
  title: 'Korrigieren Sie Ihre Angaben und versuchen Sie es erneut.',
  errors: [{ path: 'name', message: 'Geben Sie mindestens 2 Zeichen ein.' }],
};
const PAYLOAD = { status: 'error', message: PROBLEM.title, problem: PROBLEM };

/** Nest takes a microservice's port 0 for its default port, so the system is asked for one first. */
async function findPort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Imports a snippet of docs/http.md from a suite's folder, where it finds that suite's packages. */
function loadSnippet(name, suite) {
  const page = readFileSync(`${import.meta.dirname}/../../../docs/http.md`, 'utf8');
  mkdirSync(`${suite}/dist`, { recursive: true });
  writeFileSync(`${suite}/dist/${name}`, page.split(`// ${name}\n`)[1].split('```')[0]);
  return import(`${suite}/dist/${name}`);
}

/** What each version of NestJS does. `load` imports a package as a file in `suite` would. */
export async function nestBehaviours(load, suite) {
  const { packages, createClass, createApp } = await loadKit(load);
  const { Body, Controller, Post, UseFilters } = packages['@nestjs/common'];
  const { errorHandler, localeMiddleware, validationPipe } = packages['valingo/nest'];
  const { createLocalizer, setLocalizer } = packages.valingo;
  const { firstValueFrom, of, map } = packages.rxjs;
  const { z } = packages.zod;

  setLocalizer(createLocalizer({ catalogs: packages['valingo/locales'].default }));
  const Guest = z.object({ name: z.string().min(2) });
  const messageLocale = (data) => data.language;

  describe('nestjs-zod', () => {
    const nestZod = packages['nestjs-zod'];
    const Dto = nestZod.createZodDto(Guest);

    async function serve(handle) {
      const method = [Post(), nestZod.ZodSerializerDto(Dto)];
      const decorators = { class: [Controller()], method, parameter: Body(), type: Dto };
      const { APP_INTERCEPTOR: provide } = packages['@nestjs/core'];
      const app = await createApp({
        controllers: [createClass(decorators, handle)],
        providers: [{ provide, useClass: nestZod.ZodSerializerInterceptor }],
      });
      app.use(localeMiddleware()).useGlobalPipes(new nestZod.ZodValidationPipe());
      app.useGlobalFilters(errorHandler({ shouldHandle: (_, { fromRequest }) => fromRequest }));
      return listen(app);
    }

    it('answers the error of its pipe', async () => {
      const response = await post(await serve(), BAD_GUEST);
      expect([response.status, await response.json()]).toMatchObject([422, PROBLEM]);
    });

    it('answers malformed JSON', async () => {
      const { errors } = await (await post(await serve(), '{')).json();
      expect(errors).toMatchObject([{ code: 'body.malformed', usedLanguage: 'de' }]);
    });

    it.each([
      ['the error of its serializer', () => ({})],
      ['an error that shouldHandle refuses', () => Guest.parse({})],
    ])('leaves %s a 500', async (_, handle) => {
      expect((await post(await serve(handle), { name: 'Ada' })).status).toBe(500);
    });
  });

  it.each([
    ['no list', {}, 5, { code: 'array.type', path: '' }],
    ['a wrong item', { items: Number }, '1,x', { code: 'number.type', path: '1' }],
    ['all wrong items', { items: Number, stopAtFirstError: false }, 'x', { usedLanguage: 'de' }],
  ])('lists an issue where ParseArrayPipe finds %s', async (_, options, ids, error) => {
    const { fromClassValidator } = packages['valingo/class-validator'];
    const exceptionFactory = (errors) =>
      new packages.valingo.ValidationError(fromClassValidator(errors));
    const pipe = new packages['@nestjs/common'].ParseArrayPipe({ ...options, exceptionFactory });
    const decorators = { class: [Controller()], method: [Post()], parameter: Body('ids', pipe) };
    const app = await createApp({ controllers: [createClass(decorators)] });
    app.use(localeMiddleware()).useGlobalFilters(errorHandler());
    expect((await (await post(await listen(app), { ids })).json()).errors).toMatchObject([error]);
  });

  describe('a microservice', () => {
    const { ClientProxyFactory, GrpcMethod, MessagePattern, Payload, Transport } =
      packages['@nestjs/microservices'];

    async function connect(config, method, handle, options = { messageLocale }) {
      const parameter = handle ? Payload() : Payload(validationPipe(Guest));
      const controller = createClass(
        { class: [Controller()], method: [method], parameter },
        handle,
      );
      const app = await createApp({ controllers: [controller] }, config, 'createMicroservice');
      await app.useGlobalFilters(errorHandler(options)).listen();
      const client = ClientProxyFactory.create(config);
      onTestFinished(() => client.close());
      return client;
    }

    async function createTcpClient(...rest) {
      const options = { host: '127.0.0.1', port: await findPort() };
      return connect({ transport: Transport.TCP, options }, MessagePattern('add'), ...rest);
    }

    async function connectTcp(...rest) {
      const client = await createTcpClient(...rest);
      return (data) => firstValueFrom(client.send('add', data)).catch((error) => error);
    }

    it.each([
      ['a pipe', undefined],
      ['a handler', async (data) => Guest.parse(data)],
      ['an observable', (data) => of(data).pipe(map((each) => Guest.parse(each)))],
    ])('answers the error of %s, and goes on', async (_, handle) => {
      const send = await connectTcp(handle);
      expect(await send(BAD_GUEST)).toMatchObject(PAYLOAD);
      expect(await send({ name: 'Ada' })).toEqual({ name: 'Ada' });
    });

    it.each([
      ['throws', (data) => data.user.lang, 'failed'],
      ['rejects', async (data) => data.user.lang, 'returned'],
    ])('answers in the source language where messageLocale %s', async (_, messageLocale, text) => {
      const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
      onTestFinished(() => warn.mockRestore());
      const send = await connectTcp(undefined, { messageLocale });
      expect((await send(BAD_GUEST)).problem.errors).toMatchObject([{ usedLanguage: 'en' }]);
      expect(warn.mock.calls).toEqual([[expect.stringContaining(`"messageLocale" ${text}`)]]);
    });

    it('leaves other errors to Nest', async () => {
      const send = await connectTcp(() => Promise.reject(new Error('Down')));
      expect(await send({})).toEqual({ status: 'error', message: 'Internal server error' });
    });

    describe('behind an HTTP app that forwards its problem', () => {
      async function ask(handle, guest) {
        const { forwardProblem } = await loadSnippet('nest-forward.ts', suite);
        const client = await createTcpClient(handle);
        const decorators = { class: [Controller()], method: [Post()], parameter: Body() };
        const forward = (body) => client.send('add', body).pipe(forwardProblem());
        const app = await createApp({ controllers: [createClass(decorators, forward)] });
        app.use(localeMiddleware()).useGlobalFilters(errorHandler());
        const response = await post(await listen(app), guest);
        return [response.status, await response.json()];
      }

      it('gives the errors in the language of the HTTP request', async () => {
        expect(await ask(undefined, { name: 'A', language: 'fr' })).toMatchObject([422, PROBLEM]);
      });

      it('keeps the message of a code that the HTTP app does not know', async () => {
        const issue = { code: 'guest.banned', path: 'name', message: 'Banned.' };
        const refuse = () => Promise.reject(new packages.valingo.ValidationError([issue]));
        expect(await ask(refuse, {})).toMatchObject([422, { errors: [issue] }]);
      });

      it('leaves a result and another error alone', async () => {
        expect(await ask(undefined, { name: 'Ada' })).toEqual([201, { name: 'Ada' }]);
        expect((await ask(() => Promise.reject(new Error('Down')), {}))[0]).toBe(500);
      });
    });

    it('answers INVALID_ARGUMENT over gRPC, with a problem that fits a header', async () => {
      const protoPath = `${import.meta.dirname}/guests.proto`;
      const options = { package: 'guests', protoPath, url: `127.0.0.1:${await findPort()}` };
      const client = await connect(
        { transport: Transport.GRPC, options },
        GrpcMethod('Guests', 'Add'),
        (guest) => z.array(Guest).parse(Array(500).fill(guest)),
      );
      const error = await firstValueFrom(client.getService('Guests').add(BAD_GUEST)).catch(
        (each) => each,
      );
      const { errors, omitted } = JSON.parse(error.details);
      expect([error.code, errors[0].message]).toEqual([3, PROBLEM.errors[0].message]);
      expect(errors.length + omitted).toBe(500);
      expect(Buffer.byteLength(error.details)).toBeLessThanOrEqual(2000);
    });
  });

  describe('a gateway', () => {
    const { MessageBody, SubscribeMessage, WebSocketGateway } = packages['@nestjs/websockets'];
    const createGateway = (options) =>
      createClass({
        class: [WebSocketGateway(), UseFilters(errorHandler(options))],
        method: [SubscribeMessage('add')],
        parameter: MessageBody(validationPipe(Guest)),
      });

    it('emits an exception in the language of Socket.IO’s handshake', async () => {
      const url = await listen(await createApp({ providers: [createGateway()] }));
      const options = { extraHeaders: { 'accept-language': 'de' }, transports: ['websocket'] };
      const socket = packages['socket.io-client'].io(url, options).emit('add', { name: 'A' });
      onTestFinished(() => socket.close());
      expect(await new Promise((resolve) => socket.on('exception', resolve))).toMatchObject(
        PAYLOAD,
      );
    });

    it('sends an exception over a plain WebSocket', async () => {
      const app = await createApp({ providers: [createGateway({ messageLocale })] });
      app.useWebSocketAdapter(new packages['@nestjs/platform-ws'].WsAdapter(app));
      const socket = new packages.ws.WebSocket((await listen(app)).replace('http', 'ws'));
      onTestFinished(() => socket.terminate());
      await once(socket, 'open');
      socket.send(JSON.stringify({ event: 'add', data: BAD_GUEST }));
      const [answer] = await once(socket, 'message');
      expect(JSON.parse(answer)).toMatchObject({ event: 'exception', data: PAYLOAD });
    });
  });

  it('gives a GraphQL error with the problem, in the language of the request', async () => {
    const { Args, GraphQLModule, Query, Resolver } = packages['@nestjs/graphql'];
    const driver = packages['@nestjs/apollo'].ApolloDriver;
    const decorators = {
      class: [Resolver()],
      method: [Query('add')],
      parameter: Args(validationPipe(Guest)),
    };
    const app = await createApp({
      imports: [
        GraphQLModule.forRoot({ driver, typeDefs: 'type Query { add(name: String): String }' }),
      ],
      providers: [createClass(decorators, ({ name }) => name)],
    });
    app.use(localeMiddleware()).useGlobalFilters(errorHandler());
    const url = `${await listen(app)}/graphql`;
    const ask = async (name) => (await post(url, { query: `{ add(name: "${name}") }` })).json();
    expect((await ask('A')).errors).toMatchObject([
      {
        message: PROBLEM.title,
        path: ['add'],
        extensions: { code: 'BAD_USER_INPUT', problem: PROBLEM },
      },
    ]);
    expect(await ask('Ada')).toEqual({ data: { add: 'Ada' } });
  });
}
