export * from "../../scenario/faults/fault-check.js";
