import { defineIssue } from 'valingo';

export { ValidationPipe } from '@nestjs/common';
export { default as vine } from '@vinejs/vine';
export { type } from 'arktype';
export { Max } from 'class-validator';
export { default as Joi } from 'joi';
export { Type } from 'typebox';
export { Compile } from 'typebox/compile';
export { Value } from 'typebox/value';
export { validate } from 'valingo/standard';
export * as yup from 'yup';

export const seatsLeft = defineIssue('booking.seatsLeft', 'Only {left, number} left');
export declare const input: unknown;
