// What the page edits and what it shows. web/bridge/view.cpp writes both.

/** Numbers are exact text: only the library does arithmetic on them. */
export interface Point {
  readonly x: string;
  readonly y: string;
  readonly id: string;
}

export interface Model {
  readonly box: readonly string[];
  readonly points: readonly Point[];
  readonly shape: string;
  readonly corner: string;
  /** Empty for no limit. These three are kept, but not used, while the shape is the rectangle. */
  readonly minSize: string;
  readonly maxSize: string;
  readonly everyPoint: boolean;
  readonly method: string;
}

/** For drawing only, from the box's lower-left corner. */
export type Place = readonly [x: number, y: number];
export type Rect = readonly [x0: number, y0: number, x1: number, y1: number];

export interface Piece {
  readonly point: number;
  readonly rect: Rect;
  readonly colour: string;
}

export interface View {
  readonly status: "optimal" | "feasible" | "infeasible" | "unknown";
  readonly method: string;
  readonly area: string;
  readonly upperBound: string;
  readonly coverage: string;
  readonly gap: string;
  readonly rule: string;
  readonly hole: Rect | null;
  readonly holeText: string;
  readonly line: Rect | null;
  readonly lineText: string;
  readonly size: Place;
  readonly points: readonly Place[];
  readonly pieces: readonly Piece[];
  readonly conflict: readonly number[];
  readonly notes: readonly string[];
}

export function offersMethod(model: Model, method: string): boolean {
  if (method === "tile") return model.shape === "rectangle" && model.corner !== "any";
  return (
    method === "auto" || (method === "greedy" && !(model.shape === "square" && model.everyPoint))
  );
}

/** The model as a JSON instance, which the command reads too. */
export function instanceText(model: Model): string {
  const column = (key: keyof Point): string[] => model.points.map((point) => point[key]);
  const hasIds = model.points.some((point) => point.id !== "");
  const sizes = {
    min_size: model.minSize || undefined,
    max_size: model.maxSize || undefined,
    every_point: model.everyPoint || undefined,
  };
  return JSON.stringify({
    box: model.box,
    shape: model.shape,
    corner: model.corner,
    ...(model.shape === "square" ? sizes : {}),
    points: { x: column("x"), y: column("y"), id: hasIds ? column("id") : undefined },
  });
}
