import type { Express } from 'express';
import type { z } from 'zod';

export declare const app: Express;
export declare const Account: z.ZodObject<{ name: z.ZodString }>;
