// Finds the programs that tests need, and installs them where it can.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join, resolve } from "node:path";

export const TEST_CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "metamaps-test");
export const CONDA_HOME = `${TEST_CACHE}-programs`;
export const isRoot = process.getuid?.() === 0;

/** The path of a program: on PATH, in a database server's usual folders, or where we installed it. */
export function findProgram(...names) {
  const versions = (folder) =>
    existsSync(folder) ? readdirSync(folder).sort((a, b) => b.localeCompare(a, "en", { numeric: true })) : [];
  const folders = [
    ...(process.env.PATH ?? "").split(delimiter),
    ...versions("/usr/lib/postgresql").map((version) => `/usr/lib/postgresql/${version}/bin`),
    "/usr/sbin",
    "/usr/libexec",
    ...versions(CONDA_HOME).map((name) => join(CONDA_HOME, name, "bin")),
  ];
  return names.flatMap((name) => folders.map((folder) => resolve(folder, name))).find(existsSync);
}

/** Tries Debian's package where we may install one, and conda-forge's otherwise. Undefined if neither works. */
export function findOrInstall(programs, { apt, conda }) {
  const attempt = (command, ...args) => {
    console.error(`Setting up ${programs[0]}: ${[command, ...args].join(" ")}`);
    return (
      spawnSync(command, args, {
        stdio: "ignore",
        env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
      }).status === 0
    );
  };
  if (!findProgram(...programs) && apt && findProgram("apt-get") && (isRoot || maySudo())) {
    const aptGet = isRoot ? ["apt-get"] : ["sudo", "-n", "env", "DEBIAN_FRONTEND=noninteractive", "apt-get"];
    attempt(...aptGet, "update");
    attempt(...aptGet, "install", "-y", "--no-install-recommends", ...apt);
  }
  if (!findProgram(...programs) && conda && findProgram("micromamba")) {
    attempt("micromamba", "create", "-y", "-p", join(CONDA_HOME, conda), "-c", "conda-forge", conda);
  }
  return findProgram(...programs);
}

/** A program in the version that conda-forge has, whatever is on PATH. */
export function condaProgram(spec, program) {
  const prefix = join(CONDA_HOME, spec.split("=")[0]);
  const path = join(prefix, "bin", program);
  if (!existsSync(path))
    execFileSync("micromamba", ["create", "-y", "-p", prefix, "-c", "conda-forge", spec]);
  return path;
}

const BROWSERS = ["chromium", "chromium-browser", "google-chrome"];

export const findBrowser = () => findProgram(...BROWSERS);
export const findOrInstallBrowser = () => findOrInstall(BROWSERS, { apt: ["chromium", "fonts-dejavu-core"] });

/** Database servers refuse to run as root. */
export function unprivileged() {
  const id = (flag) => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  return isRoot ? { uid: id("-u"), gid: id("-g") } : {};
}

function maySudo() {
  return spawnSync("sudo", ["-n", "true"], { stdio: "ignore" }).status === 0;
}
