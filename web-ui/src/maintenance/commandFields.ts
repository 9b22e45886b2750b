/** A command's fields from what was typed. Those left empty are left out. */
export function fieldsFrom(typed: Readonly<Record<string, string>>): Record<string, unknown> {
  const given = Object.entries(typed).filter(([, text]) => text.trim() !== "");
  return Object.fromEntries(given.map(([name, text]) => [name, jsonOrText(text.trim())]));
}

/** The service names a field but not its type. Hex such as 1E05 is a number to JSON, but does not read back as one. */
function jsonOrText(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === "number" && String(value) !== text ? text : value;
  } catch {
    return text;
  }
}
