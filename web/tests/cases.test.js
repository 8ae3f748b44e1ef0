// The WebAssembly build against the case tables and the native command.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";

const build = process.env.ANCHORPACK_BUILD;
const tables = new URL("../../tests/cases/", import.meta.url);
const { Engine } = await import(`${build}/web/engine.mjs`);
const engine = await Engine.load();

const native = (args, input) =>
  execFileSync(`${build}/anchorpack`, args, { input, encoding: "utf8", maxBuffer: 1e8 });
/** As text, since a double would round it. */
const areaIn = (json) => /"area": ?([^,]*),/.exec(json)[1];

for (const name of readdirSync(tables)) {
  test(`${name} gives the native areas`, () => {
    const text = readFileSync(new URL(name, tables), "utf8");
    const expected = native(["batch", "--time-limit", "600"], text).trim().split("\n");
    text
      .trim()
      .split("\n")
      .forEach((line, i) => {
        const view = engine.solve(engine.open(line, name).model, 600);
        assert.deepEqual(
          [view.status, view.area],
          [JSON.parse(expected[i]).status, areaIn(expected[i])],
          line,
        );
      });
  });
}

test("a seed gives the native instance, and the searches the native bytes", () => {
  for (const [shape, sides] of [
    ["square", "all"],
    ["square", "inside"],
    ["rectangle", "inside"],
  ]) {
    const instance = native(["generate", "-n", "10", "--sides", sides, "--seed", "3"]);
    engine.solve({ ...engine.generate({ points: "10", sides, seed: "3" }), shape }, 600);
    for (const format of ["csv", "svg"]) {
      assert.equal(
        engine.write(format, {}),
        native(["solve", "--shape", shape, "--format", format], instance),
      );
    }
  }
});

test("every form of input is read", () => {
  const inputs = new URL("../inputs/", tables);
  for (const name of readdirSync(inputs)) {
    const { model } = engine.open(readFileSync(new URL(name, inputs)), name, { box: "12,12" });
    assert.equal(engine.solve(model, 1).area, "142.125", name);
  }
});
