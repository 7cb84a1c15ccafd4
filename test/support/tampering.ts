/** Other values for a leaf: a near one of its type, and one of another type. */
function othersThan(value) {
  if (typeof value === "number") return [value + 1, `${value}`];
  if (typeof value === "boolean") return [!value, null];
  if (value === null) return [1];
  if (/^-?\d+$/.test(value)) return [`${BigInt(value) + 1n}`, Number(value)];
  return [value.slice(0, -1) + (value.endsWith("0") ? "1" : "0"), null];
}

/** Every copy of a JSON value with one part changed or dropped, or with one item of a list doubled. */
export function* singleChanges(value, place = "") {
  if (typeof value !== "object" || value === null) {
    for (const changed of othersThan(value))
      yield { place: `${place} = ${JSON.stringify(changed)}`, changed };
    return;
  }
  for (const [key, part] of Object.entries(value)) {
    const here = `${place}/${key}`;
    if (Array.isArray(value)) {
      yield { place: `${here} dropped`, changed: value.toSpliced(Number(key), 1) };
      yield { place: `${here} doubled`, changed: value.toSpliced(Number(key), 0, part) };
    } else {
      const { [key]: _dropped, ...changed } = value;
      yield { place: `${here} dropped`, changed };
    }
    for (const inner of singleChanges(part, here)) {
      const changed = Array.isArray(value)
        ? value.with(Number(key), inner.changed)
        : { ...value, [key]: inner.changed };
      yield { place: inner.place, changed };
    }
  }
}
