import { defineConfig } from "vite";

// The names are fixed because src/doors/http/routes/console.ts serves them from a list.
export default defineConfig({
  root: "src/console",
  base: "./",
  logLevel: "warn",
  build: {
    outDir: "../../dist/console",
    emptyOutDir: true,
    modulePreload: false,
    rollupOptions: { output: { entryFileNames: "console.js", assetFileNames: "console[extname]" } },
  },
});
