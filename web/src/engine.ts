// The library, as WebAssembly. web/bridge/bridge.cpp is the other half.
import createBridge, { type Bridge } from "bridge-glue";
import wasmBinary from "bridge-wasm";
import { instanceText, type Model, type Place, type View } from "./model";

/** The command's flags without their dashes, and their values. */
export type Settings = Readonly<Record<string, string>>;

export interface Opened {
  readonly model: Model;
  readonly notes: readonly string[];
}

/** A place, the length of a pixel there, and how near a side must be to catch it. */
export interface Pointer {
  readonly at: Place;
  readonly pixel: number;
  readonly reach: number;
}

type Argument = string | Uint8Array;

const flat = (settings: Settings): string[] => Object.entries(settings).flat();
const spelled = ({ at, pixel, reach }: Pointer): string[] => [...at, pixel, reach].map(String);

/** The points go as a table, which the library reads several times faster than JSON. */
function problem(model: Model, seconds: number): string[] {
  const cell = (text: string): string => `"${text.replaceAll('"', '""')}"`;
  const rows = model.points.map(({ x, y, id }) => `${cell(x)},${cell(y)},${cell(id)}\n`);
  const sizes = {
    "min-size": model.minSize,
    "max-size": model.maxSize,
    "every-point": String(model.everyPoint),
  };
  const settings = {
    box: model.box.join(),
    shape: model.shape,
    corner: model.corner,
    ...(model.shape === "square" ? sizes : {}),
    method: model.method,
    "time-limit": String(seconds),
  };
  return [
    `x,y,id\n${rows.join("")}`,
    ...Object.entries(settings)
      .filter(([, value]) => value !== "")
      .flat(),
  ];
}

/** Every method throws an Error with the library's message if the input is bad. */
export class Engine {
  private constructor(private readonly bridge: Bridge) {}

  static async load(): Promise<Engine> {
    return new Engine(await createBridge({ wasmBinary }));
  }

  /** Reads any file that the command reads. */
  open(content: Argument, name: string, settings: Settings = {}): Opened {
    return JSON.parse(this.text("open", content, name, ...flat(settings))) as Opened;
  }

  generate(settings: Settings): Model {
    return (JSON.parse(this.text("generate", ...flat(settings))) as Opened).model;
  }

  resize(model: Model, box: string): Model {
    const resized = JSON.parse(this.text("resize", instanceText(model), "box", box)) as Opened;
    return { ...model, box: resized.model.box, points: resized.model.points };
  }

  /** The result becomes the current one, on which the methods below act. */
  solve(model: Model, seconds: number): View {
    return JSON.parse(this.text("solve", ...problem(model, seconds))) as View;
  }

  /** Takes a snapshot from another engine's search of the current model. */
  adopt(snapshot: Uint8Array): View {
    return JSON.parse(this.text("adopt", snapshot)) as View;
  }

  pointAt(pointer: Pointer): { x: string; y: string } {
    const [x = "", y = ""] = this.text("point-at", ...spelled(pointer)).split(",");
    return { x, y };
  }

  boxTo(pointer: Pointer): string {
    return this.text("box-to", ...spelled(pointer));
  }

  write(format: string, settings: Settings): string {
    return this.text("write", format, ...flat(settings));
  }

  /** Blocks until it is proved or the time is up, and returns the last snapshot. For a worker. */
  search(model: Model, seconds: number, onSnapshot: (snapshot: Uint8Array) => void): Uint8Array {
    this.bridge.onSnapshot = onSnapshot;
    return this.call("search", ...problem(model, seconds));
  }

  private text(...args: Argument[]): string {
    return new TextDecoder().decode(this.call(...args));
  }

  private call(...args: Argument[]): Uint8Array {
    const bridge = this.bridge;
    for (const argument of args) {
      const bytes = typeof argument === "string" ? new TextEncoder().encode(argument) : argument;
      const address = bridge._bridge_argument(bytes.length); // which may replace the heap
      bridge.HEAPU8.set(bytes, address);
    }
    const succeeded = bridge._bridge_call() !== 0;
    const start = bridge._bridge_reply();
    const reply = bridge.HEAPU8.slice(start, start + bridge._bridge_reply_size());
    if (!succeeded) throw new Error(new TextDecoder().decode(reply));
    return reply;
  }
}
