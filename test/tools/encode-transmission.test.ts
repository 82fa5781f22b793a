import { expect, test } from "vitest";
import { encodeTransmission } from "../../src/index.js";
import { ROW } from "../client/rows.js";

test.each([Number.NaN, Number.POSITIVE_INFINITY])(
  "a quantity of %d is refused, and not written as zeros",
  (quantity) => {
    expect(() => encodeTransmission("RTP5", [{ ...ROW, quantity }], { signon: "2001", password: "ALDER1" })).toThrow(
      `quantity is ${quantity}, which no field can hold.`,
    );
  },
);
