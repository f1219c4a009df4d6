import { Body, Controller, Module, Param, Post } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { Request } from 'express';
import * as v from 'valibot';
import { errorHandler, localeMiddleware, validationPipe } from 'valingo/nest';
import { refuse, type Send, SHAPE, SOURCES, serve } from './route.js';

const Guest = v.object({ name: v.string() });

class Bookings {
  add(guest: unknown) {
    return guest;
  }
  book(kind: string) {
    refuse(kind);
  }
}

// Called by hand, as the linter does not read decorators on parameters.
const { prototype } = Bookings;
const methods = Object.getOwnPropertyDescriptors(prototype);
Body(validationPipe(Guest))(prototype, 'add', 0);
Post('guests')(prototype, 'add', methods.add);
Param('kind')(prototype, 'book', 0);
Post(':kind')(prototype, 'book', methods.book);
Controller()(Bookings);

@Module({ controllers: [Bookings] })
class AppModule {}

export async function nest(): Promise<Send> {
  const app = await NestFactory.create(AppModule, { logger: false });
  app.use(localeMiddleware({ ...SOURCES, locale: (request: Request) => request.get('x-user') }));
  app.useGlobalPipes(validationPipe());
  app.useGlobalFilters(errorHandler(SHAPE));
  await app.init();
  return serve(app.getHttpAdapter().getInstance());
}
