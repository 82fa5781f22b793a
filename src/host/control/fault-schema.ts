export * from "../../scenario/faults/fault-schema.js";
