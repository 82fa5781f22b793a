import { useEffect } from "preact/hooks";
import { token } from "../api.js";
import { href } from "../route.js";

/** Where a link into a trainee's console leads. It takes the ticket out of the address. */
export function Enter({ ticket = "" }: { ticket: string | undefined }): null {
  useEffect(() => {
    if (/^[\w-]+$/.test(ticket)) token.keep(ticket);
    location.replace(href("class"));
  }, [ticket]);
  return null;
}
