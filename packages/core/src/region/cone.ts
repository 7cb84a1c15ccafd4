// The extreme rays and facets of a cone, by Motzkin's double description method: start from the whole
// subspace, and cut it with one half-space after another.
import { dot } from "../exact/integers.ts";
import { combine, negate, type Row } from "./subspace.ts";

/** `doubles` only speeds up `signOf`. */
interface Vector {
  readonly exact: Row;
  readonly doubles: readonly number[];
}

interface Ray extends Vector {
  /** The walls that it lies on, as indices. */
  readonly walls: number[];
}

function vectorOf(exact: Row): Vector {
  return { exact, doubles: exact.map(Number) };
}

function rayOf(exact: Row, walls: number[]): Ray {
  return { exact, doubles: exact.map(Number), walls };
}

/** The sign of a·b. If the terms' sizes add up to less than 2⁵³, doubles have rounded nothing. */
function signOf(a: Vector, b: Vector): number {
  let sum = 0;
  let size = 0;
  for (let i = 0; i < 6; i++) {
    const term = a.doubles[i] * b.doubles[i];
    sum += term;
    size += Math.abs(term);
  }
  return Math.sign(size <= Number.MAX_SAFE_INTEGER ? sum : Number(dot(a.exact, b.exact)));
}

/** Where the line through `from` along `along` meets the wall; `along` is on its positive side. */
function meet(wall: Row, from: Row, along: Row): Row {
  return combine(dot(wall, along), from, dot(wall, from), along);
}

function includesAll(list: readonly number[], items: readonly number[]): boolean {
  for (const item of items) if (!list.includes(item)) return false;
  return true;
}

export class Cone {
  private readonly dimension: number;
  /** The half-spaces that cut something off when they came. */
  private readonly walls: Row[] = [];
  private extreme: Ray[] = [];

  /** `lines` is a basis of the subspace. What is left of it spans the lines that the cone holds. */
  constructor(private lines: readonly Row[]) {
    this.dimension = lines.length;
  }

  /** Keeps the part where form·x ≥ 0. */
  cut(form: Row): void {
    const line = this.lines.find((candidate) => dot(form, candidate) !== 0n);
    if (line === undefined) this.cutRays(form);
    else this.cutLine(form, line);
  }

  rays(): Row[] {
    return this.extreme.map((ray) => ray.exact);
  }

  /** Of a cone that has an inside: the walls whose faces lie in no other wall. */
  facets(): Row[] {
    const faces = this.walls.map((): number[] => []);
    this.extreme.forEach((ray, index) => {
      for (const wall of ray.walls) faces[wall].push(index);
    });
    const isFacet = (face: readonly number[]): boolean =>
      !faces.some((other) => other.length > face.length && includesAll(other, face));
    return this.walls.filter((_, wall) => isFacet(faces[wall]));
  }

  /** Half of the line becomes a ray, and all else slides along it into the wall. */
  private cutLine(form: Row, line: Row): void {
    const half = dot(form, line) > 0n ? line : negate(line);
    const wall = this.walls.length;
    this.lines = this.lines.filter((other) => other !== line).map((other) => meet(form, other, half));
    this.extreme = this.extreme.map((ray) => rayOf(meet(form, ray.exact, half), [...ray.walls, wall]));
    this.extreme.push(rayOf(half, [...this.walls.keys()]));
    this.walls.push(form);
  }

  /** The rays outside go, and each edge that crosses the wall leaves a new ray in it. */
  private cutRays(form: Row): void {
    const vector = vectorOf(form);
    if (this.extreme.every((ray) => signOf(vector, ray) >= 0)) return;
    const sides: [Ray[], Ray[], Ray[]] = [[], [], []];
    for (const ray of this.extreme) sides[signOf(vector, ray) + 1].push(ray);
    const [outside, inWall, inside] = sides;
    for (const from of outside) {
      for (const to of inside) {
        const shared = this.wallsOfEdge(from, to);
        if (shared !== null) inWall.push(rayOf(meet(form, from.exact, to.exact), shared));
      }
    }
    for (const ray of inWall) ray.walls.push(this.walls.length);
    this.walls.push(form);
    this.extreme = [...inside, ...inWall];
  }

  /** Two rays span an edge if no third lies on all the walls that they share. Null if they do not. */
  private wallsOfEdge(a: Ray, b: Ray): number[] | null {
    const shared = a.walls.filter((wall) => b.walls.includes(wall));
    if (shared.length < this.dimension - this.lines.length - 2) return null;
    return this.extreme.some((ray) => ray !== a && ray !== b && includesAll(ray.walls, shared))
      ? null
      : shared;
  }
}
