import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Place } from "../../doors/class-directory.js";
import { ApiError, postWith, storageKey } from "../api.js";
import { useAction } from "../hooks.js";
import { Form } from "../parts/form.js";
import { Loading, Problem } from "../parts/states.js";
import { href } from "../route.js";

const NO_CLASS = "This link leads to no open class. Ask your trainer for a new one.";

/** What the class's link opens. A browser that has joined goes straight on to its console. */
export function JoinPage({ classKey }: { classKey: string }): VNode {
  const ticketKey = storageKey(`ticket.${classKey}`);
  const [returning, setReturning] = useState(() => localStorage.getItem(ticketKey) !== null);
  const action = useAction();

  async function enter(path: string, body: object): Promise<void> {
    const { id, ticket } = await postWith<Place>(classKey, path, body).catch((error: unknown) => {
      throw error instanceof ApiError && [401, 403].includes(error.status) ? new Error(NO_CLASS) : error;
    });
    localStorage.setItem(ticketKey, ticket);
    location.replace(`sandbox/${id}/${href("enter", { ticket })}`);
  }
  async function comeBack(): Promise<void> {
    try {
      await enter("api/class/return", { ticket: localStorage.getItem(ticketKey) });
    } catch (error) {
      setReturning(false);
      // A trainee who was removed may join afresh.
      if (!(error instanceof ApiError && error.status === 404)) throw error;
    }
  }
  useEffect(() => {
    document.title = "Join the class · ccfsim";
    if (returning) void action.run(comeBack);
  }, []);

  return (
    <main>
      {returning ? (
        <Loading />
      ) : (
        <Form
          class="card padded stack narrow"
          onSubmit={({ name }) => action.run(() => enter("api/class/trainees", { name }))}
        >
          <h1>Join the class</h1>
          <p class="muted">
            You get a simulated DTC host of your own. Your trainer sees your name and your progress, and can open your
            console.
          </p>
          <label>
            Your name
            <input name="name" required autofocus autocomplete="name" />
          </label>
          <Problem error={action.error} />
          <button type="submit" class="primary">
            Join
          </button>
        </Form>
      )}
    </main>
  );
}
