/** Failures as plain data, which can be kept and posted, and as errors with a `code`. */

export interface Failure {
  readonly code: "invalid" | "infeasible" | "limit" | "solver" | "cancelled";
  readonly message: string;
}

export const CANCELLED: Failure = { code: "cancelled", message: "Solving was cancelled." };

export function toFailure(error: unknown): Failure {
  const { code, message } = Object(error) as Partial<Failure>;
  if (typeof code === "string" && message) return { code, message };
  return { code: "solver", message: `The solver crashed (${message ?? error}).` };
}

export const toError = ({ code, message }: Failure): Error => Object.assign(new Error(message), { code });
export const invalid = (message: string): Error => toError({ code: "invalid", message });

/** An error without a `code` is a crash, because every error that the engine throws on purpose has one. */
export const isCrash = (error: unknown): boolean => !(error instanceof Error && "code" in error);

/** Quotes a user's text for an error message, cut to 30 characters. */
export const quoted = (text: string): string => `“${text.length > 30 ? `${text.slice(0, 30)}…` : text}”`;
