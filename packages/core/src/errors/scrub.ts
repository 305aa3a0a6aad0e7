import { MASK } from "../values/mask.ts";

const SETTING =
  /\b([\w-]*(?:password|passwd|pwd|passphrase|secret|token|api_?key)["']?\s*=\s*)('(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|\{[^}]*\}|[^\s;&]+)/gi;
const IN_JSON =
  /("[\w-]*(?:password|passwd|pwd|passphrase|secret|token|api_?key)"\s*:\s*)"(?:\\.|[^"\\])*"/gi;
const IN_URL = /(:\/\/[^\s/:@]*:)\S+(?=@)/g;
/** As in Go's `user:password@tcp(host)` and Oracle's `user/password@host:port`, but not in a file such as `logo@2x.png`. */
const BEFORE_HOST = /(\w[:/])[^\s@/:]{1,200}(?=@(?:\/|\w+\(|[\w.-]{1,200}:\d|[a-z][\w-]{0,200}(?![\w.-])))/gi;
/** A stand-in that a message or a view uses on purpose, such as `PASSWORD`, `…` or `${METAMAPS_TOKEN}`. */
const STAND_IN = /^\W*(\$\{\w+\}|…|•••|PASSWORD|TOKEN|VALUE)\W*$/;

/** The text without the passwords and tokens of any connection string in it, however that is spelled. */
export function scrubSecrets(text: string): string {
  if (!/[=@"]/.test(text)) return text;
  const hide = (whole: string, start: string): string =>
    STAND_IN.test(whole.slice(start.length)) ? whole : start + MASK;
  return [IN_URL, SETTING, IN_JSON, BEFORE_HOST].reduce((rest, pattern) => rest.replace(pattern, hide), text);
}
