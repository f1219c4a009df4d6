/** A class with these decorators on its properties, as the tests are compiled without any. */
export function defineClass(properties: Record<string, PropertyDecorator[]>, Base = class {}) {
  const Defined = class extends Base {};
  for (const [name, decorators] of Object.entries(properties)) {
    for (const decorate of decorators) decorate(Defined.prototype, name);
  }
  return Defined;
}
