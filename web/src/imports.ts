// The ways to a new model: the gallery, files, pasted text and links.
import { element, input, onClick, select } from "./dom";
import type { Opened, Settings } from "./engine";
import { GALLERY } from "./gallery";
import { isTyping } from "./keys";
import { linkTo, openLink } from "./link";
import type { Stage } from "./stage";

/** Reading more would hold the page up. */
const MOST_BYTES = 5_000_000;
/** Browsers limit how often the address may change. */
const ADDRESS_MILLISECONDS = 150;

function load(stage: Stage, open: () => Opened): boolean {
  const { store } = stage;
  let notes: readonly string[] = [];
  const loaded = store.edit(() => {
    const opened = open();
    notes = opened.notes;
    return opened.model;
  });
  if (!loaded) return false;
  store.fileNotes = notes;
  store.select(undefined);
  stage.fit();
  return true;
}

/** The fields that stand for the command's flags, which its messages name. */
function readingFlags(): HTMLInputElement[] {
  return [...element("reading").querySelectorAll("input")];
}

function readingSettings(): Settings {
  const valueOf = (field: HTMLInputElement): string =>
    field.type === "checkbox" ? (field.checked ? "true" : "") : field.value.trim();
  return Object.fromEntries(
    readingFlags()
      .filter(valueOf)
      .map((field) => [field.name, valueOf(field)]),
  );
}

function listenToFiles(stage: Stage): void {
  let last: { content: Uint8Array; name: string } | undefined;
  const read = (): void => {
    if (!last) return;
    const { content, name } = last;
    const loaded = load(stage, () => {
      if (content.length > MOST_BYTES)
        throw new Error(`${name} is over 5 MB: use the command for it`);
      return stage.store.engine.open(content, name, readingSettings());
    });
    if (!loaded && stage.store.error.includes("--")) element("reading").setAttribute("open", "");
  };
  const take = (blob: Blob | undefined, name: string): void => {
    blob
      ?.slice(0, MOST_BYTES + 1)
      .arrayBuffer()
      .then(
        (buffer) => {
          last = { content: new Uint8Array(buffer), name };
          read();
        },
        () =>
          load(stage, () => {
            throw new Error(`cannot read ${name}`);
          }),
      );
  };
  const takeTransfer = (event: Event, data: DataTransfer | null): void => {
    event.preventDefault();
    const [file, text] = [data?.files[0], data?.getData("text/plain")];
    if (text?.trim() && (!file || event.type === "paste"))
      take(new Blob([text]), "the pasted text");
    else take(file, file?.name ?? "");
  };

  onClick("open", () => input("file").click());
  input("file").addEventListener("change", () => {
    const file = input("file").files?.[0];
    take(file, file?.name ?? "");
    input("file").value = ""; // so that the same file can be chosen again
  });
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => takeTransfer(event, event.dataTransfer));
  document.addEventListener("paste", (event) => {
    if (!isTyping(event)) takeTransfer(event, event.clipboardData);
  });
  onClick("read-again", read);
}

function followAddress(stage: Stage): void {
  const { store } = stage;
  const follow = (): void => {
    if (location.hash.length > 1) load(stage, () => openLink(store.engine, location.hash));
  };
  follow();
  addEventListener("hashchange", follow);

  let shared = store.model;
  let timer: number | undefined;
  store.onChange(() => {
    if (store.model === shared || !store.isSettled) return;
    shared = store.model;
    clearTimeout(timer);
    timer = setTimeout(() => history.replaceState(null, "", linkTo(shared)), ADDRESS_MILLISECONDS);
  });
}

export function connectImports(stage: Stage): void {
  const gallery = select("gallery");
  for (const name of GALLERY.keys()) gallery.add(new Option(name));
  gallery.addEventListener("change", () => {
    const example = GALLERY.get(gallery.value);
    if (example) load(stage, () => ({ model: example(stage.store.engine), notes: [] }));
    gallery.selectedIndex = 0; // so that a random example can be drawn again
  });
  listenToFiles(stage);
  followAddress(stage);
}
