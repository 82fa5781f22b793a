import { InputError, type InputErrorKind, messageOf } from "../../config/input-error.js";
import { trustedCertificate } from "../trusted-certificate.js";
import { type Response, request } from "./request.js";

export interface ControlOptions {
  /** Without it, the host on this machine at `port`, with TLS if it asks for that. */
  url?: string;
  port: number;
  token?: string;
  /** A PEM file to trust. Without it, the certificate that `serve` keeps in `certs`. */
  ca?: string;
  certs?: string;
  /** The PEM itself, in place of `ca`. */
  certificate?: string;
  /** How to give a token, for a caller that has no --token. */
  tokenAdvice?: string;
  timeoutSeconds: number;
}

export interface Health {
  status: "ok";
  version: string;
  now: string;
  generation: number;
}

interface Sent {
  accept: string;
  body?: object;
  seconds?: number;
}

const KINDS: Record<number, InputErrorKind> = { 403: "forbidden", 404: "not-found", 409: "conflict", 413: "too-large" };

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? "";

/** A running host's HTTP API. Every failure is an `InputError`, of kind "unavailable" if no host answered. */
export class ControlClient {
  private base: URL;

  constructor(private readonly options: ControlOptions) {
    this.base = baseOf(options.url || `http://127.0.0.1:${options.port}`);
    if (/[^ -~]/.test(options.token ?? "")) throw new InputError("The token has a character that HTTP cannot carry.");
  }

  get timeoutSeconds(): number {
    return this.options.timeoutSeconds;
  }

  get url(): string {
    return this.base.href.slice(0, -1);
  }

  /** A client for the server that this URL is on, whether or not the URL is a sandbox's. */
  ofServer(): ControlClient {
    if (this.sandbox === undefined) return this;
    return new ControlClient({ ...this.options, url: new URL("../..", this.base).href });
  }

  /** The name of the sandbox that the URL leads to. */
  get sandbox(): string | undefined {
    return /\/sandbox\/([^/]+)\/$/.exec(this.base.pathname)?.[1];
  }

  async health(seconds?: number): Promise<Health> {
    const health = await this.call<Partial<Health>>("GET", "health", undefined, seconds);
    if (health.status === "ok" && typeof health.generation === "number") return health as Health;
    throw this.stranger();
  }

  /** A Buffer is sent as it is, and any other body as JSON. */
  async call<Answer>(method: string, path: string, body?: object, seconds?: number): Promise<Answer> {
    const answer = objectIn(await this.send(method, path, { body, seconds, accept: "application/json" }));
    if (!answer) throw this.stranger();
    return answer as Answer;
  }

  bytes(path: string): Promise<Buffer> {
    return this.send("GET", path, { accept: "application/octet-stream" });
  }

  private async send(method: string, path: string, { seconds = this.timeoutSeconds, ...sent }: Sent): Promise<Buffer> {
    const { status, body } = await this.exchange(method, path, { ...sent, seconds }).catch((error: unknown) => {
      throw error instanceof InputError ? error : this.unreachable(error, seconds);
    });
    if (status === 200 || status === 201) return body;
    const { type: _type, title: _title, status: stated, detail, ...details } = objectIn(body) ?? {};
    if (typeof detail !== "string" || stated !== status) throw this.stranger(status);
    if (status === 401) {
      const cause = this.options.token ? "refused the token" : "needs a token";
      const advice = this.options.tokenAdvice ?? "Give the one it printed at start-up, by --token or CCFSIM_TOKEN.";
      throw new InputError(`The host ${cause}. ${advice}`, "forbidden");
    }
    throw new InputError(detail, KINDS[status] ?? (status >= 500 ? "unavailable" : "invalid"), details);
  }

  private async exchange(
    method: string,
    path: string,
    { body, accept, seconds }: Sent & { seconds: number },
  ): Promise<Response> {
    const { token, url } = this.options;
    const isBytes = Buffer.isBuffer(body);
    const attempt = (base: URL): Promise<Response> =>
      request(new URL(path, base), {
        method,
        headers: {
          accept,
          ...(body && { "content-type": isBytes ? "application/octet-stream" : "application/json" }),
          ...(token && { authorization: `Bearer ${token}` }),
        },
        body: isBytes ? body : body && JSON.stringify(body),
        signal: AbortSignal.timeout(Math.ceil(seconds * 1000)),
        trusted: () => this.trusted(),
      });
    try {
      return await attempt(this.base);
    } catch (error) {
      // A TLS door hangs up on plain HTTP. A plain door cannot read the second try, so nothing is done twice.
      if (url || this.base.protocol === "https:" || codeOf(error) !== "ECONNRESET") throw error;
      const secure = new URL(this.base.href.replace("http:", "https:"));
      const response = await attempt(secure).catch((second: unknown) => {
        throw codeOf(second) === "EPROTO" ? error : second;
      });
      this.base = secure;
      return response;
    }
  }

  private trusted(): string[] {
    const pem = this.options.certificate ?? trustedCertificate(this.options.ca, this.options.certs);
    return pem ? [pem] : [];
  }

  private unreachable(error: unknown, seconds: number): InputError {
    const code = codeOf(error);
    const causes: Record<string, string> = {
      ABORT_ERR: `there was no answer within ${Math.ceil(seconds)} s.`,
      ECONNREFUSED: "nothing listens there. Start `ccfsim serve`, or give its address by --url or CCFSIM_URL.",
      ECONNRESET: `it hung up.${this.options.url?.startsWith("http:") ? " If it runs with --tls, use https://." : ""}`,
      EPROTO: "it does not speak TLS. Use http://.",
    };
    const advice = /CERT|SIGNATURE/.test(code) ? ". Give the host's tls.crt by --ca or CCFSIM_CA." : "";
    return new InputError(
      `Cannot reach the host at ${this.url}: ${causes[code] ?? messageOf(error) + advice}`,
      "unavailable",
    );
  }

  private stranger(status = 200): InputError {
    return new InputError(`What answers at ${this.url} is not a ccfsim host (HTTP status ${status}).`, "unavailable");
  }
}

function baseOf(written: string): URL {
  const url = URL.canParse(written) ? new URL(written) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new InputError("The host's URL must look like http://127.0.0.1:8080, with no user name or password.");
  }
  return new URL(`${url.origin}${url.pathname.replace(/\/*$/, "/")}`);
}

function objectIn(json: Buffer): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(json.toString());
    return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : undefined;
  } catch {
    return undefined;
  }
}
