/**
 * Unpacks the engine's report, in which a matching's edge is stored as an index into the list of all buckets'
 * shares.
 */

import type { Matching, Report } from "../library-types.ts";

type PackedReport = Omit<Report, "matchings"> & {
  matchings: (Omit<Matching, "edges"> & { edges: number[] })[];
};

export function readReport(text: string): Report {
  const packed: PackedReport = JSON.parse(text);
  const all = packed.machines.flatMap(({ name, buckets }) =>
    buckets.flatMap((shares, bucket) => shares.map(({ job }) => ({ machine: name, bucket, job }))),
  );
  // Each is a copy, so that a caller who changes one matching changes no other.
  const edge = (index: number) => {
    const { machine, bucket, job } = all[index] as Matching["edges"][number];
    return { machine, bucket, job };
  };
  const matchings = packed.matchings.map((matching) => ({ ...matching, edges: matching.edges.map(edge) }));
  return { ...packed, matchings };
}
