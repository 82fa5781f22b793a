import SftpClient from "ssh2-sftp-client";
import { onTestFinished } from "vitest";
import { SCENARIO } from "./host.js";

/** A logged-in client that hangs up when the test ends. */
export async function sftpTo(host: { ports: { sftp: number } }, login: SftpClient.ConnectOptions = {}) {
  const client = new SftpClient("test", { error() {}, end() {}, close() {} });
  await client.connect({
    host: "127.0.0.1",
    port: host.ports.sftp,
    username: "00002001",
    password: "ALDER1",
    ...login,
  });
  // Otherwise many a request waits 40 ms for the one before it to be acknowledged.
  client.client.setNoDelay(true);
  onTestFinished(async () => void (await client.end().catch(() => {})));
  return client;
}

export const names = async (client: SftpClient, path: string) => (await client.list(path)).map(({ name }) => name);

/** Options for a host whose only signon has these keys too. */
export const withSignon = (more: object) => ({
  scenario: { ...SCENARIO, signons: [{ ...SCENARIO.signons[0], ...more }] },
});

export async function exchange(client: SftpClient, file: Buffer, functionName = "RTP5", name = "file.txt") {
  await client.put(file, `/in/${functionName}/${name}`);
  return (await client.get(`/reply/${functionName}/${name}`)) as Buffer;
}

/** Calls one request of the protocol, such as open or write. */
export function request(client: SftpClient, name: string, ...args: unknown[]) {
  const { sftp } = client as unknown as { sftp: Record<string, (...args: unknown[]) => void> };
  return new Promise((resolve, reject) =>
    sftp[name](...args, (error: Error, value: unknown) => (error ? reject(error) : resolve(value))),
  );
}
