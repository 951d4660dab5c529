export const FIRST_PICTURE_ID = "roundsmith-first-picture";

/** Removes the still picture that a file shows until its element has painted, or has failed to. */
export function removeFirstPicture(): void {
  document.getElementById(FIRST_PICTURE_ID)?.remove();
}
