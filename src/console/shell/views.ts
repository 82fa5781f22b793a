import type { FunctionComponent } from "preact";
import { ClassView } from "../class/class-view.js";
import { ComposeView } from "../compose/compose-view.js";
import { CoverageView } from "../coverage/coverage-view.js";
import { EventsView } from "../events/events-view.js";
import { ExercisesView } from "../exercises/exercises-view.js";
import { FaultsView } from "../faults/faults-view.js";
import { FilesView } from "../files/files-view.js";
import { InspectorView } from "../inspector/inspector-view.js";
import { JournalView } from "../journal/journal-view.js";
import { LedgerView } from "../ledger/ledger-view.js";
import type { Route } from "../route.js";
import { StateView } from "../state/state-view.js";
import { TermsView } from "../terms/terms-view.js";
import { TodayView } from "../today/today-view.js";

export const VIEWS: { path: string; title: string; Page: FunctionComponent<{ route: Route }> }[] = [
  { path: "today", title: "Today", Page: TodayView },
  { path: "journal", title: "Journal", Page: JournalView },
  { path: "inspector", title: "Inspector", Page: InspectorView },
  { path: "compose", title: "Compose", Page: ComposeView },
  { path: "files", title: "Files", Page: FilesView },
  { path: "events", title: "Events", Page: EventsView },
  { path: "ledger", title: "Ledger", Page: LedgerView },
  { path: "state", title: "State", Page: StateView },
  { path: "faults", title: "Faults", Page: FaultsView },
  { path: "coverage", title: "Coverage", Page: CoverageView },
  { path: "exercises", title: "Exercises", Page: ExercisesView },
  { path: "class", title: "Class", Page: ClassView },
  { path: "terms", title: "Terms", Page: TermsView },
];
