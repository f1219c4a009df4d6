import * as zod46 from 'zod';
import { z as zodV3 } from 'zod/v3';
import { z as zod322 } from 'zod-3.22';
import { z as zod325 } from 'zod-3.25';
import * as zod40 from 'zod-4.0';
import * as zod43 from 'zod-4.3';

export const ZOD_3 = [
  ['3.22', zod322],
  ['3.25', zod325],
  ['zod/v3', zodV3],
];

export const ZOD_4 = [
  ['4.0', zod40],
  ['4.3', zod43],
  ['4.6', zod46],
];
