import { useTrainee } from "../class/trainee.js";

/** Ends the warning before the state is replaced. A trainee need not fear for the rest of the class. */
export function useWhoIsAffected(): string {
  return useTrainee().data ? "Other trainees are not affected." : "This affects everyone who is using this host.";
}
