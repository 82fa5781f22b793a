import type { VNode } from "preact";
import { useContext } from "preact/hooks";
import { useFunctions, useSignons } from "../directory.js";
import { useExercise } from "../exercises/exercise.js";
import { HostContext } from "../hooks.js";
import { Await, Empty } from "../parts/states.js";
import type { Route } from "../route.js";
import { Composer } from "./composer.js";

export function ComposeView({ route }: { route: Route }): VNode {
  const { epoch } = useContext(HostContext);
  const [functions, signons, exercise] = [useFunctions(), useSignons(), useExercise()];
  const ready = functions.data && signons.data && (exercise.data !== undefined || exercise.error);
  const inputs = functions.data?.filter(({ direction }) => direction === "input") ?? [];
  return (
    <Await loaded={{ data: ready ? signons.data : undefined, error: functions.error ?? signons.error }}>
      {(all) =>
        all.length === 0 ? (
          <Empty title="The scenario has no signon">Add one to send a transmission.</Empty>
        ) : (
          <Composer
            key={epoch}
            functions={inputs}
            signons={all}
            usualSignon={exercise.data?.signon}
            usualFunction={exercise.data?.function ?? "RTP5"}
            askedFor={route.query.function}
          />
        )
      }
    </Await>
  );
}
