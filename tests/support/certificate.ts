import { execFileSync } from "node:child_process";
import { chmodSync, chownSync } from "node:fs";
import { join } from "node:path";
import { isRoot, unprivileged } from "../servers/programs.js";

/** A certificate that is its own authority, for a name such as `DNS:localhost`, with a key that a test server may read. */
export function selfSigned(folder, name) {
  const [key, cert] = ["key", "cert"].map((part) => join(folder, `${name.replace(":", "-")}.${part}.pem`));
  const request =
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=test".split(" ");
  execFileSync("openssl", [...request, "-keyout", key, "-out", cert, "-addext", `subjectAltName=${name}`], {
    stdio: "ignore",
  });
  chmodSync(folder, 0o755);
  chmodSync(key, 0o600);
  if (isRoot) chownSync(key, unprivileged().uid, unprivileged().gid);
  return { key, cert };
}
