import { fullId } from "../../store/collections/parts.js";
import type { Signon } from "../../store/collections/signons.js";

const SIGNON = { from: 8, to: 16 };
const PREFIX_LENGTH = 60;
const LOGON_LENGTH = 68;

export interface Trust {
  /** The block was understood, so its fields are where they belong. */
  wellFormed: boolean;
  loggedOn: boolean;
  signon?: Pick<Signon, "id" | "password">;
}

const hide = (text: string): string => text.replace(/[^ ]/g, "*");

/**
 * A block as the journal may keep it. Where a logon may have slipped, the password could be anywhere and need not be
 * the right one, so only what is plainly something else is kept.
 */
export function maskBlock(block: string, { wellFormed, loggedOn, signon: known }: Trust): string {
  const type = block.slice(0, 2);
  const signon = block.slice(SIGNON.from, SIGNON.to);
  // A password has at most six characters, so a full ID is never one.
  const shown = (known && fullId(signon.trim()) === known.id) || /^[A-Z\d]\d{7}$/.test(signon) ? signon : hide(signon);
  if (type !== "01" && wellFormed) {
    const rest = block.slice(SIGNON.to);
    return block.slice(0, SIGNON.from) + shown + (type === "05" ? maskPasswordRecords(rest) : rest);
  }
  const time = block.slice(2, SIGNON.from);
  const head =
    (/^\d\d$/.test(type) ? type : hide(type)) + (wellFormed && /^\d+$/.test(time) ? time : hide(time)) + shown;
  if (wellFormed) {
    const rest = block.slice(SIGNON.to, PREFIX_LENGTH);
    return head + (/^\d\d +$/.test(rest) ? rest : hide(rest)) + "*".repeat(LOGON_LENGTH - PREFIX_LENGTH);
  }
  // Whoever is mending an 05 needs to see it.
  if (type !== "05" || !loggedOn || block.length <= LOGON_LENGTH) {
    return head + hide(block.slice(SIGNON.to));
  }
  const body = maskPasswordRecords(block.slice(SIGNON.to)).replace(/(?<=01.{6}[A-Z\d]\d{7}.{6} {38}).{1,8}/gs, hide);
  const password = known?.password ?? "";
  return head + (password.length < 4 ? body : body.replaceAll(password, hide));
}

/** Every signon has digits in its second to fourth places, which tells a PSW record from a comment. */
function maskPasswordRecords(text: string): string {
  if (!text.includes("PSW")) return text;
  return text.replace(
    /(PSW.\d{3}.{2})(.{1,6})/gs,
    (_, start: string, secret: string) => start + "*".repeat(secret.length),
  );
}
