import { initTRPC } from '@trpc/server';
import { type Handler, Hono } from 'hono';
import { defineIssue } from 'valingo';
import * as z from 'zod';

export { sValidator } from '@hono/standard-validator';
export * as v from 'valibot';
export { z };

export const seatsLeft = defineIssue('booking.seatsLeft', 'Only {left, number} left');
export const endsTooEarly = defineIssue('stay.endsTooEarly', 'Choose a later end date.');
export const Stay = z.object({ start: z.date(), end: z.date() });
export const Booking = z.object({ seats: z.number() });
export const t = initTRPC.create();
export const app = new Hono();
export declare const book: Handler;
export declare function countFreeSeats(): number;
