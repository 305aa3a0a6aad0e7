import { sqlAdapter } from "@metamaps/adapter-sql";
import { open } from "@metamaps/core";
import { expect, onTestFinished, test } from "vitest";
import { startMariaDb } from "../servers/start.js";
import { selfSigned } from "../support/certificate.ts";
import { scratchFolder } from "../support/scratch.ts";

const folder = scratchFolder();

test.for([
  ["IP:127.0.0.1", /^open$/],
  ["DNS:localhost", /does not match/],
])("MariaDB's certificate for %s is checked against the address that we dialled", async ([name, verdict]) => {
  const { key, cert } = selfSigned(folder, name);
  const server = await startMariaDb({
    flags: [`--ssl-key=${key}`, `--ssl-cert=${cert}`, "--tls-version=TLSv1.2"],
  });
  onTestFinished(server.stop);
  const outcome = (query) =>
    open(sqlAdapter({ url: `${server.url}/mysql?${query}` })).then(
      (db) => db.close().then(() => "open"),
      ({ message }) => message,
    );
  expect(await outcome(`ssl-mode=VERIFY_IDENTITY&ssl-ca=${cert}`)).toMatch(verdict);
  expect(await outcome(`ssl-mode=VERIFY_CA&ssl-ca=${cert}`)).toBe("open");
  expect(await outcome("ssl-mode=VERIFY_CA")).toMatch(/self-signed/);
  expect(await outcome("tls-version=TLSv1.3")).toMatch(/Cannot connect/);
});
