import type { Option } from "../parts/form.js";

export const DOOR_OPTIONS: Option[] = ["sftp", "mdh", "http"].map((door) => [door, door.toUpperCase()]);
