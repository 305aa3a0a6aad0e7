import { config } from "zod";

// Zod tries `new Function` as it builds a schema, which the page's content security policy reports.
config({ jitless: true });
