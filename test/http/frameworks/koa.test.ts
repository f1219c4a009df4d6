import { koaApp } from '../apps/koa.js';
import { describeAdapter } from '../behaviours/index.js';

describeAdapter('Koa', koaApp);
