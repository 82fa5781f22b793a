import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { scratchFolder, testHost } from "../../support/host.js";
import { ROOT } from "../../support/programs.js";

const SCENARIO = `# Érable’s tests
now: 2026-03-10T10:30:00-04:00
participants:
  - id: 00002001
    name: ALDER SEC
signons:
  - { id: 2001, password: ALDER1 }
`;
const SCHEDULE = `format: 1
holidays:
  - name: >-
      Fête de
      l’Érable
    class: all-closed
    on: 2026-03-11
`;
const FUNCTION = readFileSync(join(ROOT, "examples", "functions", "fees.yaml"), "utf8");

const crlf = (text: string) => text.replaceAll("\n", "\r\n");
const SAVED_AS: Record<string, (text: string) => Buffer> = {
  CRLF: (text) => Buffer.from(crlf(text)),
  "bare CR": (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${crlf(text)}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${crlf(text)}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${crlf(text)}`, "utf16le").swap16(),
  "unmarked UTF-16": (text) => Buffer.from(crlf(text), "utf16le"),
  "Windows-1252": (text) => Buffer.from(crlf(text).replaceAll("’", "\x92"), "latin1"),
  "DOS text": (text) => Buffer.from(`${crlf(text)}\x1a`),
  "text with no last line end": (text) => Buffer.from(crlf(text.trimEnd())),
};
const asJson = (text: string) => `${JSON.stringify(parse(text, { schema: "failsafe" }), null, "\t")}\n`;

/** What a host shows of the three files. */
async function load(save: (text: string) => Buffer, extension = "yaml") {
  const folder = scratchFolder();
  const write = (name: string, text: string) => {
    mkdirSync(join(folder, name));
    writeFileSync(join(folder, name, `ours.${extension}`), save(extension === "json" ? asJson(text) : text));
    return join(folder, name);
  };
  const host = await testHost({
    scenario: join(write("scenario", SCENARIO), `ours.${extension}`),
    functions: write("functions", FUNCTION),
    schedules: write("schedules", SCHEDULE),
  });
  const paths = ["scenario", `functions/${parse(FUNCTION).functions[0].name}`, "calendar?date=2026-03-11"];
  return Promise.all(paths.map(async (path) => (await fetch(`${host.url}/api/${path}`)).text()));
}

let clean: Promise<string[]> | undefined;

test.each(Object.entries(SAVED_AS))(
  "scenario, function and schedule files saved as %s load the same",
  async (_, save) => {
    clean ??= load((text) => Buffer.from(text));
    const expected = await clean;
    expect(expected).toEqual(
      ["ALDER SEC", '"layouts"', "Fête de l’Érable"].map((text) => expect.stringContaining(text)),
    );
    expect(await load(save)).toEqual(expected);
    expect(await load(save, "json")).toEqual(expected);
  },
);

test.each(Object.entries(SAVED_AS))("a mistake in a file saved as %s is placed on its line", async (_, save) => {
  const file = join(scratchFolder(), "ours.yaml");
  writeFileSync(file, save(SCENARIO.replace("name:", "nmae:")));
  await expect(testHost({ scenario: file })).rejects.toThrow(/ours\.yaml:5:/);
});

const refusalOf = async (text: string) => {
  const folder = scratchFolder();
  const file = join(folder, "ours.yaml");
  writeFileSync(file, text);
  return testHost({ scenario: file }).then(
    () => "loaded",
    // The folder's random name could hold the letters that a test looks for.
    ({ message }) => message.replaceAll(folder, ""),
  );
};

test.each([
  ["a Markdown fence", `\`\`\`yaml\n${SCENARIO}\`\`\`\n`, /a mistake:\n.*:1: .*Markdown/],
  ["a no-break space", SCENARIO.replace("now: ", "now:\u00a0"), /a mistake:\n.*:2: a no-break space/],
  ["a // comment", `// Tests\n${asJson(SCENARIO)}`, /a mistake:\n.*:1: a comment must start with #/],
  ["a tab", SCENARIO.replace("    name", "\tname"), /a mistake:\n.*:5: a tab indents this line/],
])("a scenario with %s is refused with that one cause", async (_, text, cause) => {
  expect(await refusalOf(text)).toMatch(cause);
});

test.each([
  "- { id: 2001, password:LDER1 }",
  "- { id: 2001, password=LDER1 }",
  "- { id: 2001, password: A, sftpPassword LDER1 }",
  ...["*", "|", ">", "!x!", "@", '"\\x', "]"].map((sign) => `- password: ${sign}LDER1`),
])("the mistake in %s is placed without the password", async (line) => {
  const message = await refusalOf(`signons:\n  ${line}`);
  expect(message).toMatch(/ours\.yaml:2: /);
  expect(message).not.toMatch(/LD|ER1/);
});

test("a scenario may use anchors and aliases", async () => {
  const text =
    "signons:\n  - &first { id: 2001, password: &word ALDER1 }\n  - { <<: *first, id: 2002, sftpPassword: *word }";
  expect(await refusalOf(text)).toBe("loaded");
});
