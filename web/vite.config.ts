import { defineConfig } from "vite";

export default defineConfig({
  build: {
    outDir: "target/classes/pinchlab-web",
    // The content security policy allows no data: addresses.
    assetsInlineLimit: 0,
    license: { fileName: "licenses.md" },
  },
  logLevel: "warn",
  server: { host: "127.0.0.1", proxy: { "/api": "http://127.0.0.1:8080" } },
});
