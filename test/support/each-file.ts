// Runs before each test file, also where files share their modules.
import fc from "fast-check";
import { afterAll } from "vitest";
import { cleanUp } from "./cli.ts";

fc.configureGlobal({ seed: 20260926 });

afterAll(cleanUp);
