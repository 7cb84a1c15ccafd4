// The checker. It imports no other part of mleb, so that a referee can read all that a verdict rests on.
import { FailedClaim, fail, readObject } from "./basics.ts";
import { isFolder, readJson, readJsonLines } from "./files.ts";
import { checkInfiniteCertificate } from "./infinite/index.ts";
import { checkRegionCertificate } from "./region.ts";
import { checkStore, NOT_SHOWN_OF_A_STORE } from "./store/index.ts";
import { Journal } from "./store/journal.ts";

export { UnreadableFile } from "./files.ts";

const MAX_CERTIFICATE_MEGABYTES = 20;
const MAX_STORE_MEGABYTES = 500;

export interface Verification {
  valid: boolean;
  /** The first claim that fails; null if none does. */
  failure: string | null;
  /** What has been proved, in sentences. Empty after a failure. */
  proved: string[];
  /** What the check cannot show. */
  notShown: string[];
}

type Findings = Pick<Verification, "proved" | "notShown">;

function attempt(check: () => Findings): Verification {
  try {
    return { valid: true, failure: null, ...check() };
  } catch (error) {
    if (error instanceof FailedClaim)
      return { valid: false, failure: error.message, proved: [], notShown: [] };
    throw error;
  }
}

function checkCertificate(certificate: unknown): Findings {
  const { kind, canonical } = readObject(certificate, "the certificate");
  if (kind === "region") return { proved: checkRegionCertificate(certificate), notShown: [] };
  if (kind !== "infinite") {
    fail(
      'the kind is neither "region" nor "infinite": give a file that --certificate wrote, or the folder of a store',
    );
  }
  checkInfiniteCertificate(certificate);
  const sextuple = (canonical as string[]).join(", ");
  return { proved: [`With every longest edge cut, the orbit of (${sextuple}) is infinite.`], notShown: [] };
}

/** Checks a certificate that is already parsed. */
export function verifyCertificate(certificate: unknown): Verification {
  return attempt(() => checkCertificate(certificate));
}

/** Checks a certificate's file or a store's folder. Throws `UnreadableFile` if one is missing or not JSON. */
export function verify(path: string): Verification {
  if (!isFolder(path)) return verifyCertificate(readJson(path, MAX_CERTIFICATE_MEGABYTES));
  const folder = path.replace(/[\\/]$/, "");
  return attempt(() => {
    const journal = new Journal(readJsonLines(`${folder}/journal.jsonl`, MAX_STORE_MEGABYTES));
    const atlas = readJson(`${folder}/atlas.json`, MAX_STORE_MEGABYTES);
    return { proved: checkStore(atlas, journal), notShown: [...NOT_SHOWN_OF_A_STORE] };
  });
}
