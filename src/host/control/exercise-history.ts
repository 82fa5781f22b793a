import type { Catalog } from "../../catalog/catalog.js";
import { InputError } from "../../config/input-error.js";
import { sourceOf } from "../../formats/rows/source-of.js";
import { bufferSource, takeAll } from "../../records/bytes/byte-source.js";
import type { Scenario } from "../../scenario/scenario.js";
import type { Setting } from "../../store/settings.js";
import type { HostCore } from "../core.js";
import type { Transmissions } from "../transmissions/transmissions.js";

interface SentFile {
  function: string;
  signon: string;
  bytes: Buffer;
}

/** The journal's last entry from before the trainee arrived. Goals count only later ones. */
const HISTORY_ENDS: Setting<number> = { name: "exerciseHistoryEnds" };

/** The transmissions that are already in the journal when an exercise begins. */
export class ExerciseHistory {
  constructor(
    private readonly core: HostCore,
    private readonly transmissions: Transmissions,
  ) {}

  lastEntry(): Promise<number> {
    return this.core.read(() => this.core.store.settings.get(HISTORY_ENDS) ?? 0);
  }

  /** Checks a scenario that is about to be loaded, and gives what must follow its loading. */
  async prepare(scenario: Scenario): Promise<() => Promise<void>> {
    const { core, transmissions } = this;
    const files = await sentFiles(scenario, core.catalog);
    return async () => {
      for (const file of files) {
        const ticket = transmissions.begin("sftp", file.function, file.signon, `${file.function.toLowerCase()}.txt`);
        const { entry, reply } = await transmissions.submit({ ...ticket, isHistory: true }, bufferSource(file.bytes));
        reply.release();
        await core.transact(() => core.store.settings.set(HISTORY_ENDS, entry.id));
      }
    };
  }
}

/** The files that an exercise starts with. Throws if one cannot be built, which is before any state is replaced. */
async function sentFiles({ exercise, signons }: Scenario, catalog: Catalog): Promise<SentFile[]> {
  if (!exercise) return [];
  const signon = signons.find(({ id }) => id === exercise.signon);
  if (!signon) throw new InputError(`exercise.signon: ${exercise.signon} is not in signons.`);
  const [{ readDetails }, { buildTransmission }] = await Promise.all([
    import("../../formats/rows/read-details.js"),
    import("../../formats/transmissions/build-transmission.js"),
  ]);
  return exercise.sent.map(({ function: functionName, rows }, i) => {
    const common = { definition: catalog.named(functionName, "input"), catalog, signon: signon.id };
    const source = sourceOf(rows);
    try {
      const details = readDetails(source, { ...common, name: `exercise.sent[${i}].rows` });
      const { bytes } = buildTransmission(details, { ...common, password: signon.password, transmissionId: i + 1 });
      return { function: functionName, signon: signon.id, bytes: takeAll(bytes) };
    } finally {
      source.release();
    }
  });
}
