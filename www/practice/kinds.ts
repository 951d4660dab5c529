import { exerciseKinds } from "../../pkg/roundsmith.js";
import type { ExerciseKind } from "../library-types.ts";

/** The kinds of exercise, in the order of the story. The engine must have loaded. */
export const allKinds = (): ExerciseKind[] => exerciseKinds().map(([kind]) => kind as ExerciseKind);
