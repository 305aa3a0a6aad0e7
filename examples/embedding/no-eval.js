// Zod tries `eval` once and does without, but a strict content policy would report the try. Import this first.
import { config } from "zod";

config({ jitless: true });
