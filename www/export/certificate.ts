/** The proof of an LP's value, as a file that `examples/check_certificate.py` checks. */

import type { Doc } from "../document.ts";
import { invalid } from "../engine/failure.ts";
import { readReport } from "../engine/report.ts";
import type { Maker } from "./request.ts";

export const certificate: Maker = ({ solved }) => {
  if (!solved) throw invalid("No instance is on show, so there is nothing to certify.");
  const document: Doc = JSON.parse(solved.request.document);
  const { value, bound = value, configurations, prices } = readReport(solved.report).lp;
  if (!prices) throw invalid("This document gives its own solution, so there are no prices to certify it.");
  const file = { certificate: 1, document, value, bound, solution: configurations, prices };
  return new Blob([`${JSON.stringify(file, undefined, 2)}\n`], { type: "application/json" });
};
