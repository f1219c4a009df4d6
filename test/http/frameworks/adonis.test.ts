import { adonisApp } from '../apps/adonis.js';
import { describeAdapter } from '../behaviours/index.js';

describeAdapter('AdonisJS', adonisApp);
