const ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ*@#";

export function isCusipShaped(text: string): boolean {
  return /^[0-9A-Z*@#]{8}\d$/.test(text);
}

/** The modulus 10 "double add double" digit of the first eight characters. */
export function cusipCheckDigit(cusip: string): string {
  let sum = 0;
  for (let i = 0; i < 8; i++) {
    const value = ALPHABET.indexOf(cusip.charAt(i)) * (i % 2 === 0 ? 1 : 2);
    sum += Math.floor(value / 10) + (value % 10);
  }
  return String((10 - (sum % 10)) % 10);
}

export function hasValidCheckDigit(cusip: string): boolean {
  return isCusipShaped(cusip) && cusip.charAt(8) === cusipCheckDigit(cusip);
}
