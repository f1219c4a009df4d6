import { z } from 'zod';

export const text = z.string().trim();

export const requiredText = (name) => text.min(1, `${name} is required`);
