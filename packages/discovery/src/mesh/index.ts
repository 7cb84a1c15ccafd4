export { describeCells } from "@mleb/mesh";
export { writeAtomically } from "../files/write-atomically.ts";
export { cellWriterFor, checkIsNotMesh } from "./cell-files.ts";
export type * from "./mesh-result.ts";
export { type MeshProgress, type Survey, surveyMesh } from "./survey-mesh.ts";
