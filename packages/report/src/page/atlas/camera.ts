// Which part of the atlas is on the screen.

export interface Circle {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

const MOST_PIXELS_PER_UNIT = 90;
const MOST_FITTED_PIXELS_PER_UNIT = 34;
/** Room for the labels, which stand below their discs. */
const MARGIN = { side: 28, top: 16, bottom: 56 };

export class Camera {
  width = 0;
  height = 0;
  /** Pixels per unit of the layout. */
  scale = 1;
  private x = 0;
  private y = 0;
  private leastScale = Infinity;

  toScreen({ x, y }: { x: number; y: number }): [number, number] {
    return [this.width / 2 + (x - this.x) * this.scale, this.height / 2 + (y - this.y) * this.scale];
  }

  pan(dx: number, dy: number): void {
    this.x -= dx / this.scale;
    this.y -= dy / this.scale;
  }

  /** Keeps the point at this pixel in place. */
  zoom(factor: number, left = this.width / 2, top = this.height / 2): void {
    this.pan(this.width / 2 - left, this.height / 2 - top);
    this.scale = Math.max(this.leastScale, Math.min(MOST_PIXELS_PER_UNIT, this.scale * factor));
    this.pan(left - this.width / 2, top - this.height / 2);
  }

  fit(circles: readonly Circle[]): void {
    const [[left, right], [top, bottom]] = (["x", "y"] as const).map((axis) => [
      Math.min(...circles.map((circle) => circle[axis] - circle.radius)),
      Math.max(...circles.map((circle) => circle[axis] + circle.radius)),
    ]);
    this.scale = Math.min(
      (this.width - 2 * MARGIN.side) / (right - left),
      (this.height - MARGIN.top - MARGIN.bottom) / (bottom - top),
      MOST_FITTED_PIXELS_PER_UNIT,
    );
    this.leastScale = Math.min(this.leastScale, this.scale / 2);
    this.x = (left + right) / 2;
    this.y = (top + bottom) / 2 + (MARGIN.bottom - MARGIN.top) / (2 * this.scale);
  }
}
