/** The roles that the user can give to cells. */

import type { CellRole } from "../../pkg/roundsmith.js";

export interface RoleChoice {
  readonly role: CellRole;
  readonly label: string;
  /** The key that gives the role to the selected cells. */
  readonly key: string;
  readonly title: string;
}

const CHOICES: readonly [CellRole, string, string][] = [
  ["size", "Sizes", "One size for each job, the same on every machine"],
  ["machineSize", "A machine’s sizes", "Each job’s size on one machine, or a whole matrix"],
  ["jobName", "Job names", "One for each job"],
  ["machineName", "Machine names", "One for each machine, or one beside each size"],
  ["share", "Shares", "A fractional assignment to round, in place of the LP’s"],
  ["allowed", "Allowed machines", "For each job, a list of machines or a tick for each"],
  ["weight", "Weights", "They must be in proportion to the sizes"],
  ["machineCount", "Machine count", "The number of machines"],
  ["jobCount", "Job count", "The number of jobs"],
  ["ignored", "Ignored", "No part of the instance"],
];

/** Their keys are 1 to 9 and 0. */
export const ROLES: readonly RoleChoice[] = CHOICES.map(([role, label, title], at) => ({
  role,
  label,
  title,
  key: String((at + 1) % 10),
}));

/** A cell that no reader knows is ignored too. A heading has none of the roles. */
export const choiceOf = (role: CellRole | undefined): RoleChoice | undefined =>
  ROLES.find((choice) => choice.role === (role === "unknown" ? "ignored" : role));
