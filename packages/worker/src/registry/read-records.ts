import type * as z from "zod/mini";

/** Leaves out what cannot be read: any version of mleb may have written it. */
export function readRecords<T>(schema: z.ZodMiniType<T>, texts: readonly (string | null)[]): T[] {
  return texts.flatMap((text) => {
    try {
      return [schema.parse(JSON.parse(text ?? ""))];
    } catch {
      return [];
    }
  });
}
