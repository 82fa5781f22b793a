/** Apart from the registry, so that `--help` need not load it. */
export const MOST_SANDBOXES = 200;
