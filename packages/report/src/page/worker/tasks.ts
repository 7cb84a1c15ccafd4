import type { InputForm, Reference } from "@mleb/core";
import { type RegionResult, region } from "@mleb/core/region";
import { exportFamily, type FamilyFormat } from "../../export/export-family.ts";
import {
  describeFamily,
  type FamilyDetail,
  memberOf,
  type Picture,
  referencePicture,
} from "./describe-family.ts";
import { type Judgement, judge } from "./judge.ts";
import { Surveyor } from "./surveyor.ts";

export type Reply = { value: unknown } | { error: string };

export interface Tasks {
  judge(text: string, form: InputForm, maxClasses: number): Judgement;
  describeFamily(witness: readonly string[], maxClasses: number): Promise<FamilyDetail>;
  region(witness: readonly string[], maxClasses: number): RegionResult;
  exportFamily(witness: readonly string[], maxClasses: number, format: FamilyFormat): Promise<string>;
  referencePicture(): Promise<Picture>;
  survey: Surveyor["survey"];
  prove: Surveyor["prove"];
}

export function createTasks(reference: Reference): Tasks {
  const surveyor = new Surveyor();
  return {
    judge: (text, form, maxClasses) => judge(text, form, maxClasses, reference),
    describeFamily: (witness, maxClasses) => describeFamily(witness, maxClasses, reference),
    region: (witness, maxClasses) => region(witness, { maxClasses }),
    exportFamily: (witness, maxClasses, format) =>
      exportFamily(memberOf(witness, maxClasses).family, reference, format),
    referencePicture: () => referencePicture(reference),
    survey: (...values) => surveyor.survey(...values),
    prove: (...values) => surveyor.prove(...values),
  };
}
