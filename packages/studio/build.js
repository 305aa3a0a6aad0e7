import { fileURLToPath } from "node:url";
import { build, defaultClientConditions } from "vite";

// A test runner sets this to "test", which would bundle React's slow development build.
process.env.NODE_ENV = "production";

await build({
  root: fileURLToPath(new URL(".", import.meta.url)),
  configFile: false,
  resolve: { conditions: ["@metamaps/source", ...defaultClientConditions] },
  worker: { format: "es" },
  build: {
    outDir: "dist/app",
    license: { fileName: "licences.txt" },
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1000,
  },
  logLevel: "warn",
});
