// Draws the current packing on the canvas.
import type { Camera } from "./camera";
import type { Piece, Place, Rect } from "./model";
import type { Store } from "./store";

const MOST_LABELS = 300;
const HANDLE_OFFSET = 18;

/** The grip that resizes the box, on the screen. It stands off the corner, where a point may be. */
export function handleOf(camera: Camera, size: Place): Place {
  const [x, y] = camera.toScreen(size);
  return [x + HANDLE_OFFSET, y - HANDLE_OFFSET];
}

export class Painter {
  private readonly pen: CanvasRenderingContext2D;
  private readonly style: CSSStyleDeclaration;

  private fill = "";

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly camera: Camera,
    private readonly store: Store,
  ) {
    const pen = canvas.getContext("2d");
    if (!pen) throw new Error("This browser has no canvas.");
    this.pen = pen;
    this.style = getComputedStyle(canvas);
  }

  paint(): void {
    const { view } = this.store;
    const box: Rect = [0, 0, ...view.size];
    this.fill = this.colour("fill");
    this.clear();
    this.rectangle(box, this.colour("paper"));
    for (const piece of view.pieces) this.piece(piece);
    if (this.store.showGrid) this.grid();
    this.rectangle(box, undefined, this.colour("ink"), 1.5);
    if (view.hole && view.pieces.length > 0) this.hole(view.hole);
    if (view.line) this.separatingLine(view.line);
    this.points();
    if (this.store.showLabels) this.labels();
    this.handle();
  }

  private colour(name: string): string {
    return this.style.getPropertyValue(`--${name}`);
  }

  private clear(): void {
    const { canvas, camera, pen } = this;
    const [width, height] = [camera.width * devicePixelRatio, camera.height * devicePixelRatio];
    if (canvas.width !== Math.round(width)) canvas.width = Math.round(width);
    if (canvas.height !== Math.round(height)) canvas.height = Math.round(height);
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, camera.width, camera.height);
  }

  /** Cut to just beyond the canvas, which cannot draw the huge coordinates of a deep zoom. */
  private onScreen([x0, y0, x1, y1]: Rect): Rect {
    const cut = (value: number, length: number): number =>
      Math.min(Math.max(value, -40), length + 40);
    const [left, top] = this.camera.toScreen([x0, y1]);
    const [right, bottom] = this.camera.toScreen([x1, y0]);
    const { width, height } = this.camera;
    return [cut(left, width), cut(top, height), cut(right, width), cut(bottom, height)];
  }

  private finish(fill?: string, stroke?: string, width = 1): void {
    const { pen } = this;
    if (fill) {
      pen.fillStyle = fill;
      pen.fill();
    }
    if (stroke) {
      pen.strokeStyle = stroke;
      pen.lineWidth = width;
      pen.stroke();
    }
  }

  private rectangle(rect: Rect, fill?: string, stroke?: string, width = 1, padding = 0): void {
    const [left, top, right, bottom] = this.onScreen(rect);
    this.pen.beginPath();
    this.pen.rect(
      left - padding,
      top - padding,
      right - left + 2 * padding,
      bottom - top + 2 * padding,
    );
    this.finish(fill, stroke, width);
  }

  private disc([x, y]: Place, radius: number, fill?: string, stroke?: string, width = 1): void {
    if (x < -40 || y < -40 || x > this.camera.width + 40 || y > this.camera.height + 40) return;
    this.pen.beginPath();
    this.pen.arc(x, y, radius, 0, 2 * Math.PI);
    this.finish(fill, stroke, width);
  }

  private segment([x0, y0, x1, y1]: Rect): void {
    this.pen.moveTo(x0, y0);
    this.pen.lineTo(x1, y1);
  }

  private at(point: number): Place {
    return this.camera.toScreen(this.store.view.points[point] ?? [0, 0]);
  }

  /** With a stroke from its point into it. */
  private piece({ point, rect, colour }: Piece): void {
    this.rectangle(rect, colour + (point === this.store.selected ? "ec" : this.fill), colour);
    const reach = Math.min(
      0.45 * this.camera.scale * Math.min(rect[2] - rect[0], rect[3] - rect[1]),
      26,
    );
    const [x, y] = this.at(point);
    const place = this.store.view.points[point];
    if (reach < 4 || !place) return;
    this.pen.beginPath();
    this.segment([
      x,
      y,
      x + (place[0] === rect[0] ? reach : -reach),
      y + (place[1] === rect[1] ? -reach : reach),
    ]);
    this.finish(undefined, this.colour("ink"), 1.25);
  }

  private grid(): void {
    const [width, height] = this.store.view.size;
    this.pen.beginPath();
    for (const [x, y] of this.store.view.points) {
      this.segment(this.onScreen([x, 0, x, height]));
      this.segment(this.onScreen([0, y, width, y]));
    }
    this.finish(undefined, this.colour("soft"), 0.5);
  }

  private hole(hole: Rect): void {
    this.rectangle(hole, this.colour("hole"));
    const sides = [hole[2] - hole[0], hole[3] - hole[1]].map((side) => side * this.camera.scale);
    if (Math.min(...sides) >= 8) return;
    const centre = this.camera.toScreen([(hole[0] + hole[2]) / 2, (hole[1] + hole[3]) / 2]);
    if (Math.max(...sides) < 16) this.disc(centre, 14, undefined, this.colour("alarm"), 2);
    else this.rectangle(hole, undefined, this.colour("alarm"), 2, 6);
  }

  private separatingLine(line: Rect): void {
    this.pen.setLineDash([7, 5]);
    this.pen.beginPath();
    this.segment(this.onScreen(line));
    this.finish(undefined, this.colour("ink"), 1.5);
    this.pen.setLineDash([]);
  }

  private points(): void {
    const { view, selected } = this.store;
    const radius = Math.min(Math.max(50 / Math.sqrt(view.points.length + 1), 2.5), 7);
    const [ink, paper, soft] = [this.colour("ink"), this.colour("paper"), this.colour("soft")];
    const used = new Set(view.pieces.map((piece) => piece.point));
    for (let point = 0; point < view.points.length; ++point) {
      if (!used.has(point)) this.disc(this.at(point), radius * 0.8, paper, soft, radius / 5);
    }
    const bold = view.pieces.length <= 12 ? 7 : radius;
    for (const { point, colour } of view.pieces)
      this.disc(this.at(point), bold, colour, ink, bold / 5);
    for (const point of view.conflict)
      this.disc(this.at(point), radius + 4, undefined, this.colour("alarm"), 2);
    if (selected !== undefined)
      this.disc(this.at(selected), 12, undefined, this.colour("accent"), 2.5);
  }

  private labels(): void {
    const { pen, store } = this;
    pen.font = `12px ${this.style.fontFamily}`;
    pen.textAlign = "center";
    pen.fillStyle = this.colour("ink");
    store.model.points.slice(0, MOST_LABELS).forEach(({ id }, point) => {
      const [x, y] = this.at(point);
      pen.fillText(
        id.slice(0, 40) || String(point),
        x,
        store.view.points[point]?.[1] === 0 ? y + 24 : y - 14,
      );
    });
  }

  private handle(): void {
    const [x, y] = handleOf(this.camera, this.store.view.size);
    this.pen.beginPath();
    for (const sign of [1, -1]) {
      const [tipX, tipY] = [x + 5 * sign, y - 5 * sign];
      this.segment([x, y, tipX, tipY]);
      this.segment([tipX - 6 * sign, tipY, tipX, tipY]);
      this.pen.lineTo(tipX, tipY + 6 * sign);
    }
    this.finish(undefined, this.colour("soft"), 1.5);
  }
}
