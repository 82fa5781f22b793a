import { mapping } from "../config/schema-parts.js";

export const exerciseSchema = mapping({});
