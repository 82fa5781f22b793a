import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { token } from "../api.js";
import { Form } from "../parts/form.js";

export function TokenForm({ retry }: { retry(): Promise<void> }): VNode {
  const [refused, setRefused] = useState(token.get() !== null);
  async function submit(values: Record<string, string>): Promise<void> {
    const given = values.token?.trim() ?? "";
    setRefused(false);
    // A header cannot carry other characters.
    if (/^[\x20-\x7e]+$/.test(given)) {
      token.set(given);
      await retry();
    }
    setRefused(true);
  }
  return (
    <main>
      <Form class="card padded stack narrow" onSubmit={submit}>
        <h1>This host needs its token</h1>
        <p class="muted">
          It is the value of <code>--token</code>, or the one that <code>ccfsim serve</code> printed when it started.
        </p>
        <label>
          Token
          <input name="token" type="password" required autofocus autocomplete="off" />
        </label>
        {refused && (
          <p class="notice bad" role="alert">
            The host did not accept that token.
          </p>
        )}
        <button type="submit" class="primary">
          Connect
        </button>
      </Form>
    </main>
  );
}
