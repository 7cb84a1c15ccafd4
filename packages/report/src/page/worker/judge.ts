import { type InputForm, nearTieWarning, parseTetrahedron, primitive, type Reference } from "@mleb/core";
import { type Analysis, analyze } from "@mleb/core/analysis";

export interface Judgement {
  readonly analysis: Analysis;
  /** In coprime integers, and in the order given. */
  readonly sextuple: readonly string[];
  readonly warning: string | null;
}

export function judge(text: string, form: InputForm, maxClasses: number, reference: Reference): Judgement {
  const tetrahedron = parseTetrahedron(text, form);
  return {
    analysis: analyze(text, { form, maxClasses, reference }),
    sextuple: primitive(tetrahedron.sextuple).map(String),
    warning: nearTieWarning(tetrahedron),
  };
}
