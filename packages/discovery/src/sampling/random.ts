// A counter-based generator. Stored samples depend on every bit of it: never change it.
import { bitLength, digest } from "@mleb/core";

const rotate = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));

const WORD = 2 ** 32;

export class Random {
  private readonly key: Int32Array;
  private readonly state = new Int32Array(4);

  constructor(name: string) {
    const hex = digest(`0 ${name}`) + digest(`1 ${name}`);
    this.key = Int32Array.from([0, 8, 16, 24], (at) => Number.parseInt(hex.slice(at, at + 8), 16));
  }

  /** Starts the stream that belongs to an index: ChaCha's quarter round mixes it with the key. */
  seek(index: number): void {
    let a = this.key[0] ^ (index % WORD);
    let b = this.key[1] ^ Math.floor(index / WORD);
    let c = this.key[2];
    let d = this.key[3];
    for (let round = 0; round < 6; round++) {
      a = (a + b) | 0;
      d = rotate(d ^ a, 16);
      c = (c + d) | 0;
      b = rotate(b ^ c, 12);
      a = (a + b) | 0;
      d = rotate(d ^ a, 8);
      c = (c + d) | 0;
      b = rotate(b ^ c, 7);
    }
    const { state } = this;
    state[0] = a;
    state[1] = b;
    state[2] = c;
    state[3] = d;
  }

  /** The next 32 bits, by Blackman and Vigna's xoshiro128**. */
  word(): number {
    const { state } = this;
    const result = Math.imul(rotate(Math.imul(state[1], 5), 7), 9);
    const shifted = state[1] << 9;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = rotate(state[3], 11);
    return result >>> 0;
  }

  /** Uniform on 0 … count − 1, for a count up to 2^32. */
  below(count: number): number {
    const stride = Math.floor(WORD / count);
    for (;;) {
      const value = Math.floor(this.word() / stride);
      if (value < count) return value;
    }
  }

  bigBelow(count: bigint): bigint {
    if (count <= WORD) return BigInt(this.below(Number(count)));
    const bits = bitLength(count);
    for (;;) {
      let value = 0n;
      for (let drawn = 0; drawn < bits; drawn += 32) value = (value << 32n) | BigInt(this.word());
      value = BigInt.asUintN(bits, value);
      if (value < count) return value;
    }
  }

  /** Uniform between −1 and 1, and never 0. */
  signed(): number {
    return (this.word() + 0.5) / 2 ** 31 - 1;
  }
}
