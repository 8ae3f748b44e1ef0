// What bundle.js brings in: the two files that emscripten makes of web/bridge, and examples as text.

declare module "bridge-wasm" {
  const bytes: Uint8Array;
  export default bytes;
}

declare module "bridge-glue" {
  export interface Bridge {
    HEAPU8: Uint8Array;
    onSnapshot?: (snapshot: Uint8Array) => void;
    _bridge_argument(size: number): number;
    _bridge_call(): number;
    _bridge_reply(): number;
    _bridge_reply_size(): number;
  }
  export default function createBridge(options: { wasmBinary: Uint8Array }): Promise<Bridge>;
}

declare module "*.csv" {
  const text: string;
  export default text;
}

declare module "*.json" {
  const text: string;
  export default text;
}
