import type { VNode } from "preact";
import { useExercise } from "../exercises/exercise.js";
import { type Loaded, useLoad } from "../hooks.js";
import { href } from "../route.js";

interface Signon {
  id: string;
  password: string;
  sftpPassword?: string;
}

export const inASandbox = (): boolean => /\/sandbox\/[^/]+\/$/.test(location.pathname);

/** The trainee whose sandbox this is, or null. */
export function useTrainee(): Loaded<{ name: string } | null> {
  return useLoad(inASandbox() ? "api/trainee" : undefined, { live: false });
}

/** So that a trainer with several consoles open knows whose this is. */
export function TraineeStrip(): VNode | null {
  const trainee = useTrainee().data;
  if (!trainee) return null;
  return (
    <section class="trainee-strip" aria-label="Trainee">
      The sandbox of <b>{trainee.name}</b>
    </section>
  );
}

export function TraineePlace({ name }: { name: string }): VNode {
  const doors = useLoad<{ sftp: number; userSuffix: string }>("api/doors", { live: false }).data;
  const signons = useLoad<Signon[]>("api/state/signons").data;
  const working = useExercise().data?.signon;
  const signon = signons?.find(({ id }) => id === working) ?? signons?.[0];
  return (
    <>
      <div class="heading">
        <div>
          <h1>Welcome, {name}</h1>
          <p class="muted">This host is yours alone. To come back, open the class's link in this browser.</p>
        </div>
      </div>
      <p>
        <a href={href("exercises")}>Choose an exercise</a> to begin. You can do each one in this console.
      </p>
      {doors && signon && (
        <section class="card padded stack logon">
          <h2>Your SFTP logon</h2>
          <p class="muted">Use it to send files with an SFTP client. An exercise may give you another signon.</p>
          <dl>
            <dt>Host</dt>
            <dd>{location.hostname}</dd>
            <dt>Port</dt>
            <dd>{doors.sftp}</dd>
            <dt>User name</dt>
            <dd>{signon.id + doors.userSuffix}</dd>
            <dt>Password</dt>
            <dd>{signon.sftpPassword ?? signon.password}</dd>
          </dl>
          <code class="command">{`sftp -P ${doors.sftp} ${signon.id}${doors.userSuffix}@${location.hostname}`}</code>
        </section>
      )}
    </>
  );
}
