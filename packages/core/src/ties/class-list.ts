import type { Sextuple } from "../sextuple/sextuple.ts";
import { childClasses } from "./tie-rule.ts";

/** The cut of a class at a position of its canonical form, and the classes of its two children. */
export interface Cut {
  readonly position: number;
  readonly children: readonly number[];
}

/** Numbers canonical forms in the order in which they are met. */
export class ClassList {
  private readonly keys: string[] = [];
  private readonly indexOfKey = new Map<string, number>();

  get size(): number {
    return this.keys.length;
  }

  /** The number of a class, which is added if it is new. */
  indexOf(canonical: Sextuple): number {
    const key = canonical.join();
    const known = this.indexOfKey.get(key);
    if (known !== undefined) return known;
    this.indexOfKey.set(key, this.keys.length);
    return this.keys.push(key) - 1;
  }

  classAt(index: number): Sextuple {
    return this.keys[index].split(",").map(BigInt);
  }

  cut(canonical: Sextuple, position: number): Cut {
    return { position, children: childClasses(canonical, position).map((child) => this.indexOf(child)) };
  }
}
