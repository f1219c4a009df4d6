import { createServer } from 'node:http';
import express from 'express';
import * as v from 'valibot';
import { errorHandler } from 'valingo/express';
import { expect, it, vi } from 'vitest';
import { listen } from './client.js';
import { Guest } from './fixtures.js';

it.each([
  ['locale', () => JSON.parse('hunter2'), '"locale" failed, and was skipped.'],
  ['localizer', () => ({ de: {} }), '"localizer" failed, and was skipped.'],
  ['timeZone', async () => 'UTC', '"timeZone" returned a promise.'],
  ['shouldHandle', async () => false, '"shouldHandle" returned a promise.'],
])('warns once that the error handler’s %s gave nothing to use', async (name, callback, text) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const app = express().use(() => v.parse(Guest, {}), errorHandler({ [name]: callback }));
  const post = await listen(createServer(app));
  expect([(await post()).status, (await post()).status]).toEqual([422, 422]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`errorHandler: ${text}`)]]);
  expect(String(warn.mock.calls)).not.toContain('hunter2');
});
