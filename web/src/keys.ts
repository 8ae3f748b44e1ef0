// The keyboard. page.html lists these keys for the user.
import type { Place } from "./model";
import type { Stage } from "./stage";

const ARROWS: Readonly<Record<string, Place>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export function selectNext({ store }: Stage, step: 1 | -1): void {
  const count = store.model.points.length;
  if (count > 0) store.select(((store.selected ?? (step > 0 ? -1 : 0)) + step + count) % count);
}

export function addInMiddle(stage: Stage): void {
  stage.addPoint([stage.camera.width / 2, stage.camera.height / 2], 0);
}

/** Moves the selected point, or else the view. */
function nudge(stage: Stage, [dx, dy]: Place, far: boolean): void {
  const { camera, store } = stage;
  const pixels = far ? 30 : 4;
  const at = store.view.points[store.selected ?? -1];
  if (store.selected === undefined || !at) {
    camera.pan([-5 * pixels * dx, -5 * pixels * dy]);
    stage.refresh();
    return;
  }
  const [x, y] = camera.toScreen(at);
  stage.movePoint(store.selected, [x + pixels * dx, y + pixels * dy], 2, dx === 0 ? "y" : "x");
}

export function listenToKeys(stage: Stage): void {
  const { canvas, store } = stage;
  const actions: Readonly<Record<string, () => void>> = {
    a: () => addInMiddle(stage),
    n: () => selectNext(stage, 1),
    p: () => selectNext(stage, -1),
    Delete: () => store.removeSelected(),
    Backspace: () => store.removeSelected(),
    Escape: () => store.select(undefined),
    "+": () => stage.zoom(1.5),
    "=": () => stage.zoom(1.5),
    "-": () => stage.zoom(1 / 1.5),
    "0": () => stage.fit(),
  };
  canvas.addEventListener("keydown", (event) => {
    const [arrow, action] = [ARROWS[event.key], actions[event.key]];
    if (event.ctrlKey || event.metaKey || event.altKey || !(arrow ?? action)) return;
    event.preventDefault();
    if (arrow) nudge(stage, arrow, event.shiftKey);
    action?.();
  });
  // A held arrow key is one step of the history.
  canvas.addEventListener("keyup", () => store.settle());
  canvas.addEventListener("blur", () => store.settle());

  document.addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y") || isTyping(event))
      return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) store.redo();
    else store.undo();
  });
}

export function isTyping({ target }: Event): boolean {
  return target instanceof HTMLInputElement && target.type === "text";
}
