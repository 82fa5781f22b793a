import { createRequire } from "node:module";
import type * as Yaml from "yaml";
import { once } from "../once.js";

/** Loaded on first use: with our own files prebuilt, many commands read no YAML at all. */
export const yamlLibrary: () => typeof Yaml = once(() => createRequire(import.meta.url)("yaml"));
