import type { RunningHost } from "../../../../src/index.js";

async function call({ url, token }: RunningHost, method: string, path: string, body?: object) {
  const headers = { authorization: `Bearer ${token}` };
  return (await fetch(`${url}/${path}`, { method, headers, body: JSON.stringify(body) })).json();
}

/** A new class with one trainee, who has begun an exercise. */
async function withTrainee(host: RunningHost) {
  await call(host, "DELETE", "api/class");
  await call(host, "POST", "api/class");
  const place = await call(host, "POST", "api/class/trainees", { name: "Ann" });
  await call(host, "POST", `sandbox/${place.id}/api/exercises/repair-a-tender/start`);
  return place;
}

const inAnExercise = (host: RunningHost) => call(host, "POST", "api/exercises/repair-a-tender/start").then(() => [{}]);

export const CLASS_CASES = {
  listScores: inAnExercise,
  takeHint: inAnExercise,
  getTrainee: () => [{}],
  getClass: (host: RunningHost) => withTrainee(host).then(() => [{}, { query: { format: "csv" } }]),
  openClass: (host: RunningHost) => call(host, "DELETE", "api/class").then(() => [{ status: 201 }, { status: 409 }]),
  closeClass: (host: RunningHost) => withTrainee(host).then(() => [{}, { status: 409 }]),
  joinClass: (host: RunningHost) =>
    withTrainee(host).then(() => [
      { body: { name: "Ben" }, status: 201 },
      { body: { name: "Ann" }, status: 409 },
    ]),
  returnToClass: (host: RunningHost) =>
    withTrainee(host).then(({ ticket }) => [{ body: { ticket } }, { body: { ticket: "none" }, status: 404 }]),
  removeTrainee: (host: RunningHost) =>
    withTrainee(host).then(({ id }) => [{ path: { id } }, { path: { id }, status: 404 }]),
};
