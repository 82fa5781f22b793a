import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { SCENARIO, scratchFolder } from "../support/host.js";
import { lines, transmission } from "../support/records.js";
import { TARGET, tender } from "../support/tenders.js";

export const PLENTY = 900_000_000;
export const RICH_SCENARIO = {
  ...SCENARIO,
  positions: [{ participant: "00002001", cusip: TARGET, quantity: PLENTY }],
  offers: [{ ...SCENARIO.offers[0], end: "T+900" }],
};

/** A file of so many tenders of one share each. */
export const tenders = (count: number, id = 1) => lines(transmission(Array(count).fill(tender("VH", 1)), { id }));

/** The flags of a host with a data folder of its own. */
export function withData(scenario: object = RICH_SCENARIO) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "scenario.json"), JSON.stringify(scenario));
  return ["--data", join(folder, "data"), "--scenario", join(folder, "scenario.json")];
}

export async function call(host: { url: string }, route: string, body?: string | Buffer | object) {
  const [method, path] = route.split(" ");
  const sent = typeof body === "object" && !Buffer.isBuffer(body) ? JSON.stringify(body) : body;
  const response = await fetch(host.url + path, { method, body: sent });
  const bytes = Buffer.from(await response.arrayBuffer());
  const isJson = response.headers.get("content-type")?.includes("json");
  return { status: response.status, bytes, json: isJson ? JSON.parse(bytes.toString()) : undefined };
}

/** Writes text to a port. `answer` is all that came back when the host closed the connection. */
export async function rawConnection(port: number, text = "") {
  const socket = connect({ host: "127.0.0.1", port }).on("error", () => {});
  onTestFinished(() => void socket.destroy());
  const chunks: Buffer[] = [];
  socket.on("data", (chunk) => chunks.push(chunk));
  const answer = new Promise<string>((resolve) =>
    socket.once("close", () => resolve(Buffer.concat(chunks).toString())),
  );
  await once(socket, "connect");
  socket.write(text);
  return { socket, answer };
}

export const requestHead = (route: string, ...headers: string[]) =>
  [`${route} HTTP/1.1`, "host: 127.0.0.1", ...headers, "", ""].join("\r\n");
