const FIRST_BITS = 12;

/** A set of 32-bit keys other than 0, by open addressing. */
export class KeySet {
  private readonly small = new Int32Array(1 << FIRST_BITS);
  private table = this.small;
  private drop = 32 - FIRST_BITS;
  private size = 0;

  clear(): void {
    this.table = this.small.fill(0);
    this.drop = 32 - FIRST_BITS;
    this.size = 0;
  }

  /** Whether it is new. */
  add(key: number): boolean {
    const { table } = this;
    let slot = Math.imul(key, 0x9e3779b1) >>> this.drop;
    for (; table[slot] !== 0; slot = (slot + 1) & (table.length - 1)) if (table[slot] === key) return false;
    table[slot] = key;
    if (3 * ++this.size > table.length) this.grow();
    return true;
  }

  private grow(): void {
    const old = this.table;
    this.table = new Int32Array(4 * old.length);
    this.drop -= 2;
    this.size = 0;
    for (let slot = 0; slot < old.length; slot++) if (old[slot] !== 0) this.add(old[slot]);
  }
}
