import { BUILT_IN_RULES, builtInName, type Rule, ruleOf } from "@mleb/core";
import type { Command } from "commander";

/** The file readers are loaded only if the rule is not built in. */
export async function loadRule(nameOrFile: string): Promise<Rule> {
  if (builtInName(nameOrFile) !== undefined) return ruleOf(nameOrFile);
  return (await import("@mleb/discovery/rule-file")).readRule(nameOrFile);
}

/** Adds `--rule`. The action finds a Rule in `rule`, or with `many` a list of them; undefined if none was named. */
export function addRuleOption(command: Command, { many = false } = {}): Command {
  const description = `the refinement rule: a file, or one of ${BUILT_IN_RULES.join(", ")} (default: longest-edge)`;
  return command
    .option(
      "--rule <NAME|FILE>",
      many ? `${description}; repeat it to set several side by side` : description,
      (name: string, earlier: string[] = []) => [...earlier, name],
    )
    .hook("preAction", async () => {
      const names: string[] | undefined = command.getOptionValue("rule");
      if (names === undefined) return;
      if (!many && names.length > 1)
        command.error(`mleb: ${command.name()} takes one --rule`, { exitCode: 2 });
      const rules = await Promise.all(names.map(loadRule));
      command.setOptionValue("rule", many ? rules : rules[0]);
    });
}
