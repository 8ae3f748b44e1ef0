// A result in words.
import type { View } from "./model";

const RULES: Readonly<Record<string, string>> = {
  "1": "Rule 1: one piece covers all but the strip between its point and a side of the box.",
  "2a": "Rule 2a: two pieces cover all but a cell in a corner of the box.",
  "2b": "Rule 2b: two pieces cover all but the strip between two neighbouring grid lines.",
  "3": "Rule 3: three pieces cover all but a cell on one side of the box.",
  "4": "Rule 4: four pieces wind round one inner cell like a pinwheel.",
  corner: "A point is at a corner of the box, so one piece covers it all.",
  aligned: "Two points are on one grid line, so two pieces cover the whole box.",
};

const METHODS: Readonly<Record<string, string>> = {
  "one-side-squares":
    "All points are on one side, where the best squares are found in linear time.",
  "square-search": "No fast exact method is known for these squares, so they are searched for.",
  "rectangle-search":
    "No fast exact method is known for these rectangles, so they are searched for.",
  greedy: "This is the published greedy construction.",
  tile: "This is the published tile construction.",
};

export function verdict(view: View, searching: boolean): string {
  if (view.status === "optimal") return "Proved optimal";
  if (view.status === "infeasible") return "Proved infeasible";
  if (view.status === "unknown")
    return searching ? "Searching for any packing" : "No packing found";
  return `${searching ? "Searching" : "Not proved"}: gap ${view.gap}`;
}

export function explanation(view: View): string {
  if (view.points.length === 0) return "Click in the box or on a side to add a point.";
  if (view.status === "infeasible") {
    return view.conflict.length > 0
      ? "The circled points cannot all have a square of the minimum size."
      : "Not every point can have a square of the minimum size.";
  }
  const sentences = [
    RULES[view.rule] ?? METHODS[view.method],
    view.hole && `The hole is ${view.holeText.replace("x", "×").replaceAll(", ", ",\u00a0")}.`,
    view.line && `The dashed line, ${view.lineText}, parts the squares of the two sides.`,
    view.status === "feasible" && `No packing has an area above ${view.upperBound}.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

export function tally({ points, pieces }: View): string {
  const counted = (count: number, noun: string): string =>
    `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
  return `${counted(pieces.length, "piece")} for ${counted(points.length, "point")}`;
}
