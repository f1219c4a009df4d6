export const toPointerStep = (key: string): string =>
  `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;

export function pointerKeys(pointer: string): string[] {
  const keys = pointer.split('/').slice(1);
  if (!pointer.includes('~')) return keys;
  return keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** Up to this length, reading a pointer costs no more than its error did. */
export const SHORT_POINTER = 256;

/**
 * A copy that shares no memory with its source. The pointers of one validation share their starts,
 * until reading one makes the engine store it in full. And a slice keeps its whole source alive.
 */
export const detach = (text: string): string => ` ${text}`.slice(1);

/** A pointer that is safe to read. */
export function readPointer(pointer: unknown): string {
  if (typeof pointer !== 'string') return '';
  return pointer.length > SHORT_POINTER ? detach(pointer) : pointer;
}

/** Whether a pointer of this length may be a later item's: an index grows a digit at a time. */
export const mayBeNextItem = (length: number, before: number | undefined): boolean =>
  length === before || length - 1 === before;

/** Like `pointerKeys`, but splits the start of a pointer only once for all that share it in a row. */
export function createKeyReader(): (pointer: string) => string[] {
  let parent = '';
  let parentKeys: string[] = [];
  return (pointer) => {
    if (pointer.length <= SHORT_POINTER) return pointerKeys(pointer);
    const end = Math.max(pointer.lastIndexOf('/'), 0);
    const start = pointer.slice(0, end);
    if (start !== parent) [parent, parentKeys] = [start, pointerKeys(start)];
    return parentKeys.concat(pointerKeys(pointer.slice(end)));
  };
}
