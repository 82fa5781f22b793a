/** "12.5" with 2 decimals is 1250n. Undefined if the text is no number or would lose a digit. */
export function toUnits(amount: string, decimals: number): bigint | undefined {
  if (decimals < 0) {
    const [ones, unit] = [toUnits(amount, 0), 10n ** BigInt(-decimals)];
    return ones === undefined || ones % unit !== 0n ? undefined : ones / unit;
  }
  const [, sign, whole = "", fraction = ""] = /^([+-]?)(\d*)(?:\.(\d*))?$/.exec(amount) ?? [];
  if (whole + fraction === "" || /[^0]/.test(fraction.slice(decimals))) return undefined;
  const units = BigInt(whole + fraction.slice(0, decimals).padEnd(decimals, "0"));
  return sign === "-" ? -units : units;
}

/** For amounts that a codec or schema has already checked. */
export function unitsOf(amount: string | number, decimals: number): bigint {
  const units = toUnits(String(amount), decimals);
  if (units === undefined) throw new Error(`${amount} is not an amount with at most ${decimals} decimals.`);
  return units;
}

/** 1250n with 2 decimals is "12.50". */
export function fromUnits(units: bigint, decimals: number): string {
  return units < 0n ? `-${withPoint(String(-units), decimals)}` : withPoint(String(units), decimals);
}

/** "001250" with 2 decimals is "12.50". */
export function withPoint(digits: string, decimals: number): string {
  if (decimals < 0) return withPoint(digits + "0".repeat(-decimals), 0);
  const padded = digits.padStart(decimals + 1, "0");
  const pointAt = padded.length - decimals;
  let start = 0;
  while (start < pointAt - 1 && padded.charAt(start) === "0") start++;
  return decimals === 0 ? padded.slice(start) : `${padded.slice(start, pointAt)}.${padded.slice(pointAt)}`;
}
