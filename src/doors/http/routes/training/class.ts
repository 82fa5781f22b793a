import type { FastifyRequest } from "fastify";
import * as z from "zod";
import { InputError } from "../../../../config/input-error.js";
import { mapping } from "../../../../config/schema-parts.js";
import { sameSecret } from "../../../../host/signons.js";
import type { Board, ClassDirectory } from "../../../class-directory.js";
import type { Api } from "../../api.js";
import { bearerOf } from "../../guard.js";
import { operation } from "../../operation.js";
import { onlyAtTheServer } from "../../sites.js";

const LONGEST_NAME = 60;
const CSV = "text/csv";
const byTheLink = "Send the `key` of the class's link as the bearer token.";

const name = z
  .string()
  .overwrite((typed) => typed.normalize().replace(/\s+/g, " ").trim())
  .max(LONGEST_NAME, `must have at most ${LONGEST_NAME} characters`)
  .refine((given) => /[\p{L}\p{N}]/u.test(given), "must have a letter or a digit")
  // Marks that turn the direction of writing would garble the text around the name.
  .refine((given) => !/[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/u.test(given), "must have no control characters");

const read = operation({
  operationId: "getClass",
  summary: "The trainer's board: the class that is open, or else the last",
  querystring: mapping({ format: z.enum(["json", "csv"]).optional() }),
  returns: "Board",
  produces: [CSV],
});
const open = operation({
  operationId: "openClass",
  summary: "Open a class, with a new link and an empty board",
  status: 201,
  returns: "Board",
  errors: [409],
});
const close = operation({
  operationId: "closeClass",
  summary: "End the class's link and its sandboxes, and keep its board",
  returns: "Board",
  errors: [409],
});
const join = operation({
  operationId: "joinClass",
  summary: "Give a trainee a sandbox",
  description: byTheLink,
  body: mapping({ name }),
  status: 201,
  returns: "Place",
  errors: [409],
});
const comeBack = operation({
  operationId: "returnToClass",
  summary: "Find a trainee's place again",
  description: byTheLink,
  body: mapping({ ticket: z.string() }),
  returns: "Place",
  errors: [404, 409],
});
const remove = operation({
  operationId: "removeTrainee",
  summary: "Delete a trainee's sandbox and results",
  params: z.object({ id: z.string() }),
  returns: "Board",
  errors: [404],
});
const whose = operation({
  operationId: "getTrainee",
  summary: "The trainee whose sandbox this is, or null",
  returns: "Trainee",
});

export function classRoutes(api: Api, classroom: ClassDirectory): void {
  const onRequest = onlyAtTheServer("A class is run and joined");
  const board = ({ protocol, host }: FastifyRequest): Board => boardOf(classroom, `${protocol}://${host}`);

  api.get("/api/class", { schema: read, onRequest }, async (request, reply) => {
    if (request.query.format !== "csv") return board(request);
    await classroom.checkAll();
    const { boardCsv } = await import("./board-csv.js");
    return reply.type(`${CSV}; charset=utf-8`).send(boardCsv(board(request).trainees, request.site.exercises.list()));
  });
  api.post("/api/class", { schema: open, onRequest }, (request, reply) => {
    classroom.open();
    return reply.code(201).send(board(request));
  });
  api.delete("/api/class", { schema: close, onRequest }, async (request) => {
    await classroom.close();
    return board(request);
  });
  api.delete("/api/class/trainees/:id", { schema: remove, onRequest }, async (request) => {
    await classroom.remove(request.params.id);
    return board(request);
  });

  // A server with no token has no guard, and the link of a class that was closed must still admit nobody.
  const refuseOtherKeys = async (request: FastifyRequest): Promise<void> => {
    const { key } = classroom;
    if (request.site.token !== undefined || (key !== undefined && sameSecret(bearerOf(request), key))) return;
    throw new InputError(`That is not the key of a class that is open. ${byTheLink}`, "forbidden");
  };
  const byKey = { onRequest: [onRequest, refuseOtherKeys], config: { tokenOf: () => classroom.key } };
  api.post("/api/class/trainees", { schema: join, ...byKey }, async ({ body }, reply) =>
    reply.code(201).send(await classroom.join(body.name)),
  );
  api.post("/api/class/return", { schema: comeBack, ...byKey }, ({ body }) => classroom.comeBack(body.ticket));

  api.get("/api/trainee", { schema: whose }, async ({ site }) => {
    const trainee = classroom.trainees.find(({ id }) => site.path === `/sandbox/${id}`);
    return trainee ? { name: trainee.name } : null;
  });
}

/** Secrets go after the #, which a browser sends to no server. */
function boardOf({ key, trainees }: ClassDirectory, serverUrl: string): Board {
  return {
    open: key !== undefined,
    link: key && `${serverUrl}/#/join?key=${key}`,
    trainees: trainees.map(({ id, name, ticket, results }) => ({
      id,
      name,
      link: key && `${serverUrl}/sandbox/${id}/#/enter?ticket=${ticket}`,
      ...results,
    })),
  };
}
