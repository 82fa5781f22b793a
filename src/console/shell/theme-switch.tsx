import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

const THEME_KEY = "ccfsim.theme";

const systemTheme = (): string => (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");

/** Switching back to the system's theme follows the system again. */
export function ThemeSwitch(): VNode {
  const [chosen, setChosen] = useState(() => localStorage.getItem(THEME_KEY));
  useLayoutEffect(() => {
    document.documentElement.style.colorScheme = chosen ?? "";
    if (chosen) localStorage.setItem(THEME_KEY, chosen);
    else localStorage.removeItem(THEME_KEY);
  }, [chosen]);
  function toggle(): void {
    const other = (chosen ?? systemTheme()) === "dark" ? "light" : "dark";
    setChosen(other === systemTheme() ? null : other);
  }
  return (
    <button type="button" class="icon" onClick={toggle}>
      <svg viewBox="0 0 16 16" width="16" height="16" role="img">
        <title>Switch between light and dark</title>
        <circle cx="8" cy="8" r="6.5" fill="none" stroke="currentColor" stroke-width="1.5" />
        <path d="M8 1.5a6.5 6.5 0 0 1 0 13z" fill="currentColor" />
      </svg>
    </button>
  );
}
