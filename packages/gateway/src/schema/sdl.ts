export function described(text: string): string {
  return JSON.stringify(text.toWellFormed());
}

export function block(head: string, lines: readonly string[]): string {
  return `${head} {\n${lines.join("\n")}\n}`;
}
