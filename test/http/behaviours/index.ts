import { describe } from 'vitest';
import type { App } from '../apps/app.js';
import { useLocalizer } from '../fixtures.js';
import { choiceBehaviours } from './choice.js';
import { errorBehaviours } from './errors.js';
import { faultBehaviours } from './faults.js';
import { scopeBehaviours } from './scope.js';

/** What every adapter does, whatever its framework. */
export function describeAdapter<Request>(name: string, app: App<Request>): void {
  describe(name, () => {
    useLocalizer();
    describe('choice of language', () => choiceBehaviours(app));
    describe('scope', () => scopeBehaviours(app));
    describe('errors', () => errorBehaviours(app));
    describe('faults of the server', () => faultBehaviours(app));
  });
}
