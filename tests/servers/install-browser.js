// Run before the tests. Those that need a browser say so themselves if there is none.
import { findOrInstall } from "./programs.js";

findOrInstall(["chromium", "chromium-browser", "google-chrome"], { apt: ["chromium", "fonts-dejavu-core"] });
