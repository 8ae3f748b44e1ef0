// Puts the page, its style, its script and the WebAssembly into one file in the folder given.
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const out = process.argv[2];
const options = {
  bundle: true,
  minify: true,
  target: "es2022",
  loader: { ".wasm": "binary", ".csv": "text", ".json": "text" },
  alias: { "bridge-glue": `${out}/wasm/bridge.js`, "bridge-wasm": `${out}/wasm/bridge.wasm` },
};

async function bundled(entry) {
  const result = await build({ ...options, entryPoints: [entry], write: false });
  return result.outputFiles[0].text;
}

const script = await bundled("src/main.ts");
const parts = {
  script,
  style: await bundled("src/style.css"),
  hash: createHash("sha256").update(script).digest("base64"),
};
const page = readFileSync("src/page.html", "utf8").replace(
  /\{\{(\w+)\}\}/g,
  (_, name) => parts[name],
);
writeFileSync(`${out}/anchorpack.html`, page);
console.log(`${out}/anchorpack.html: ${Math.round(page.length / 1000)} kB`);

// For the tests that run the case tables without a browser.
await build({
  ...options,
  entryPoints: ["src/engine.ts"],
  format: "esm",
  outfile: `${out}/engine.mjs`,
});
