import { nestBehaviours } from '../nest/behaviours.js';

await nestBehaviours((name) => import(name), import.meta.dirname);
