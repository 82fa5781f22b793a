import { useEffect, useState } from "preact/hooks";
import { type Query, withQuery } from "./api.js";

/** `#/journal/7?record=4` is the view "journal", with the item "7". */
export interface Route {
  view: string;
  item: string | undefined;
  query: Record<string, string | undefined>;
}

export const href = (path: string, query?: Query): string => `#/${withQuery(path, query)}`;

export function go(path: string, query?: Query): void {
  location.hash = href(path, query);
}

/** Changes the address within a view, without adding to the history. */
export function amend(changes: Query): void {
  const { view, item, query } = currentRoute();
  history.replaceState(null, "", href(item ? `${view}/${item}` : view, { ...query, ...changes }));
  dispatchEvent(new HashChangeEvent("hashchange"));
}

function currentRoute(): Route {
  const [path = "", search] = location.hash.replace(/^#\/?/, "").split("?");
  const [view, item] = path.split("/");
  return { view: view || "today", item: item || undefined, query: Object.fromEntries(new URLSearchParams(search)) };
}

export function useRoute(): Route {
  const [route, setRoute] = useState(currentRoute);
  useEffect(() => {
    const follow = (): void => setRoute(currentRoute());
    follow();
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  return route;
}

/** A whole number from the address, which anyone can edit. */
export function wholeNumber(text: string | undefined): number | undefined {
  return /^\d{1,15}$/.test(text ?? "") ? Number(text) : undefined;
}
