import { pathToFileURL } from 'node:url';
import { AppFactory } from '@adonisjs/application/factories';
import { ExceptionHandler, type HttpContext } from '@adonisjs/http-server';
import { ServerFactory } from '@adonisjs/http-server/factories';
import * as v from 'valibot';
import { errorHandler, localeMiddleware } from 'valingo/adonis';
import { refuse, type Send, SHAPE, SOURCES, serve } from './route.js';

class QuietHandler extends ExceptionHandler {
  protected override debug = false;
}

export async function adonis(): Promise<Send> {
  const app = new AppFactory().create(pathToFileURL('./'), () => {});
  await app.init();
  const server = new ServerFactory().merge({ app }).create();
  const locale = ({ request }: HttpContext) => request.header('x-user');
  server.use([async () => ({ default: localeMiddleware({ ...SOURCES, locale }) })]);
  server.errorHandler(async () => ({ default: errorHandler(SHAPE)(QuietHandler) }));
  server.getRouter().post('/guests', () => v.parse(v.object({ name: v.string() }), {}));
  server.getRouter().post('/:kind', ({ params }) => refuse(params.kind));
  await server.boot();
  return serve(server.handle.bind(server));
}
