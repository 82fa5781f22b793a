// What a release stored, or wrote from a user's function files, reads the same today. New keys and files are allowed.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import * as library from "../../src/index.js";
import { NOW, scratchFolder, send, testHost } from "../support/host.js";
import { transmission } from "../support/records.js";
import { tender } from "../support/tenders.js";
import { held, releases } from "./releases.js";
import { contentsOf } from "./stored/contents.js";
import { functionBytesOf } from "./stored/function-bytes.js";

describe.each(releases())("release %s", (release) => {
  const heldJson = (name: string) => JSON.parse(held(release, name).toString());

  function dataFolder() {
    const data = scratchFolder();
    writeFileSync(join(data, "ccfsim.db"), held(release, "ccfsim.db.gz"));
    return data;
  }

  test.each([1, 2])("its data folder gives the same state, journal, replies and files at start %i", async (start) => {
    const data = dataFolder();
    if (start === 2) await (await testHost({ data, scenario: undefined })).stop();
    expect(await contentsOf(await testHost({ data, scenario: undefined }))).toMatchObject(heldJson("contents.json.gz"));
  });

  test("its data folder remembers used transmission IDs, and numbers new entries after the old", async () => {
    const host = await testHost({ data: dataFolder(), scenario: undefined });
    const last = heldJson("contents.json.gz").journal.at(-1).id;
    expect((await send(host, transmission([tender()], { id: 2 }))).code).toBe("111");
    expect((await send(host, transmission([tender()], { id: 3 }))).code).not.toBe("111");
    expect(await host.journal.list({ after: last })).toHaveLength(2);
  });

  test("its data folder recovers an MDH line that was cut", async () => {
    const host = await testHost({ data: dataFolder(), scenario: undefined });
    const client = await library.MdhClient.connect(host, { signon: "2001", password: "ALDER1" });
    onTestFinished(() => client.close());
    expect(client.recovered).toMatchObject({ function: "RTP1", time: "103000" });
  });

  test("its data folder resets to the scenario that it was started with", async () => {
    const host = await testHost({ data: dataFolder(), scenario: undefined });
    await host.reset();
    expect(host.clock.read().now).toBe(NOW);
    expect(await host.state.list("participants")).toMatchObject(
      heldJson("contents.json.gz").state.participants.filter(({ id }) => id !== "00002007"),
    );
  });

  test("its example function files give the same bytes in ASCII and EBCDIC", async () => {
    expect(await functionBytesOf(library)).toMatchObject(heldJson("function-bytes.json"));
  });
});
