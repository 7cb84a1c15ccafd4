export { commandLine } from "@mleb/core";
