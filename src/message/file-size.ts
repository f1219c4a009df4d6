const UNITS = ['kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

/**
 * The largest unit in which a size is exact to two decimals, so that no limit is rounded.
 * People write "5 MB" for both 5 × 1000² and 5 × 1024² bytes, so both bases count.
 */
export function toFileSize(bytes: number): [amount: number, unit: string] {
  for (let power = UNITS.length; power > 0; power--) {
    for (const precision of [1, 100]) {
      for (const base of [1000, 1024]) {
        const size = base ** power;
        if (bytes >= size && (bytes * precision) % size === 0) {
          return [bytes / size, UNITS[power - 1] as string];
        }
      }
    }
  }
  return [bytes, 'byte'];
}
