// The controls and the report beside the canvas.
import { button, element, input, onClick, say, select } from "./dom";
import { explanation, tally, verdict } from "./explain";
import { addInMiddle, selectNext } from "./keys";
import { offersMethod, type Model } from "./model";
import type { Stage } from "./stage";
import type { Store } from "./store";

function showReport(store: Store): void {
  const { view } = store;
  const hasPacking = view.status === "optimal" || view.status === "feasible";
  say("verdict", verdict(view, store.searching));
  element("verdict").dataset.status = store.searching ? "searching" : view.status;
  element("report").ariaBusy = String(store.searching || !store.isSettled);
  say("coverage", hasPacking ? view.coverage : "–");
  say("area", hasPacking ? view.area : "–");
  say("tally", tally(view));
  say("explanation", explanation(view));
  say(
    "notes",
    [...new Set([...store.fileNotes, ...view.notes])].map((note) => `Note: ${note}.`).join("\n"),
  );
  say("error", store.error);
  button("stop").hidden = !store.searching;
  say("detail", view.hole ? "Zoom to hole" : "Zoom to piece");
}

/** Leaves alone a field that the user is typing in. */
function showValue(id: string, value: string): void {
  if (input(id).dataset.typing === undefined) input(id).value = value;
}

function showControls(store: Store): void {
  const { model, selected } = store;
  for (const id of ["shape", "corner", "method"] as const) select(id).value = model[id];
  for (const option of select("method").options)
    option.disabled = !offersMethod(model, option.value);
  element("sizes").hidden = model.shape !== "square";
  showValue("minSize", model.minSize);
  showValue("maxSize", model.maxSize);
  input("everyPoint").checked = model.everyPoint;
  showValue("box", model.box.join(", "));

  const point = model.points[selected ?? -1];
  say("point-name", point ? `Point ${String(selected)}` : "No point selected");
  for (const id of ["x", "y", "id"] as const) {
    showValue(id, point?.[id] ?? "");
    input(id).disabled = !point;
  }
  button("remove").disabled = !point;
  button("undo").disabled = !store.canUndo;
  button("redo").disabled = !store.canRedo;
}

function listenToControls(stage: Stage): void {
  const { store } = stage;
  const onText = (id: string, change: (model: Model, text: string) => Model): void => {
    const field = input(id);
    // A press on the canvas selects another point before this field hears that it was left.
    const commit = (): void => {
      if (field.dataset.typing === undefined) return;
      delete field.dataset.typing;
      store.edit((model) => change(model, field.value.trim()));
    };
    field.addEventListener("input", () => (field.dataset.typing = ""));
    field.addEventListener("change", commit);
    field.addEventListener("blur", commit);
    stage.canvas.addEventListener("pointerdown", commit, { capture: true });
  };
  for (const id of ["minSize", "maxSize"]) onText(id, (model, text) => ({ ...model, [id]: text }));
  for (const id of ["x", "y", "id"]) {
    onText(id, (model, text) => ({
      ...model,
      points: model.points.map((point, i) =>
        i === store.selected ? { ...point, [id]: text } : point,
      ),
    }));
  }
  onText("box", (model, text) => store.engine.resize(model, text));
  for (const id of ["shape", "corner", "method"]) {
    select(id).addEventListener("change", () =>
      store.edit((model) => ({ ...model, [id]: select(id).value })),
    );
  }
  input("everyPoint").addEventListener("change", () =>
    store.edit((model) => ({ ...model, everyPoint: input("everyPoint").checked })),
  );
  for (const id of ["showGrid", "showLabels"] as const) {
    input(id).addEventListener("change", () => {
      store[id] = input(id).checked;
      stage.refresh();
    });
  }
}

function listenToButtons(stage: Stage): void {
  const { store } = stage;
  onClick("undo", () => store.undo());
  onClick("redo", () => store.redo());
  onClick("stop", () => store.stopSearch());
  onClick("add", () => addInMiddle(stage));
  onClick("previous", () => selectNext(stage, -1));
  onClick("next", () => selectNext(stage, 1));
  onClick("remove", () => store.removeSelected());
  onClick("clear", () => store.edit((model) => ({ ...model, points: [] })));
  onClick("zoom-in", () => stage.zoom(2));
  onClick("zoom-out", () => stage.zoom(0.5));
  onClick("fit", () => stage.fit());
  onClick("detail", () => stage.zoomToDetail());
}

export function connectPanel(stage: Stage): void {
  const show = (): void => {
    showReport(stage.store);
    showControls(stage.store);
  };
  stage.store.onChange(show);
  show();
  listenToControls(stage);
  listenToButtons(stage);
}
