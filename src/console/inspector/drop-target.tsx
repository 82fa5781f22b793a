import { type ComponentChildren, createContext, type VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { go } from "../route.js";

/** The file that was last dropped or chosen. `number` tells it from an earlier one of the same name. */
export const ChosenFile = createContext<{ file?: File; number: number; inspect(file: File): void }>({
  number: 0,
  inspect() {},
});

/** A file that is dropped anywhere on the page goes to the inspector. */
export function DropTarget({ children }: { children: ComponentChildren }): VNode {
  const [chosen, setChosen] = useState<{ file?: File; number: number }>({ number: 0 });
  const [hovering, setHovering] = useState(false);
  function inspect(file: File): void {
    setChosen(({ number }) => ({ file, number: number + 1 }));
    go("inspector/file");
  }
  useEffect(() => {
    const listening = new AbortController();
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setHovering(event.type === "dragover" || (event.type === "dragleave" && event.relatedTarget !== null));
      const [file] = event.dataTransfer.files;
      if (event.type === "drop" && file) inspect(file);
    }
    for (const type of ["dragover", "dragleave", "drop"] as const)
      addEventListener(type, onDrag, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  const value = useMemo(() => ({ ...chosen, inspect }), [chosen]);
  return (
    <ChosenFile.Provider value={value}>
      {children}
      {hovering && <div class="dropping">Drop the file to inspect it</div>}
    </ChosenFile.Provider>
  );
}
