/** The flag that commander hands over under this name: `--max-nodes` for `maxNodes`. */
export function flagName(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}
