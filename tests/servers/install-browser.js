// Run before the tests. Those that need a browser say so themselves if there is none.
import { findOrInstallBrowser } from "./programs.js";

findOrInstallBrowser();
