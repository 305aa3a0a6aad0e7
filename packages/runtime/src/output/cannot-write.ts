import { MetaMapsError } from "@metamaps/core";

const CAUSES: Record<string, string> = {
  ENOENT: "its folder does not exist",
  ENOTDIR: "its folder is a file",
  EACCES: "you may not write there",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "your disk quota is used up",
  EFBIG: "the file would be larger than is allowed",
  EISDIR: "it is a folder",
};

export function cannotWrite(
  path: string,
  cause: unknown,
  hint = "Nothing was changed. Choose another place.",
): MetaMapsError {
  const { code = "", message } = cause as NodeJS.ErrnoException;
  return new MetaMapsError("write-failed", `Cannot write ${path}: ${CAUSES[code] ?? message}.`, {
    hint,
    cause,
  });
}
