/** Keeps the second click of a double click from doing something that was not meant. */

function drop(event: MouseEvent): void {
  event.stopPropagation();
  // On `mousedown` this leaves the focus where the first click has put it, as in a new field.
  event.preventDefault();
}

/** Makes a double click on the button count as one press. */
export function ignoreSecondClick(element: HTMLButtonElement): HTMLButtonElement {
  for (const type of ["mousedown", "click"] as const)
    element.addEventListener(type, (event) => event.detail > 1 && drop(event), { capture: true });
  return element;
}

/**
 * A press may move its button, remove it or open a dialog over it. The second click of a double click then presses
 * nothing in `root`.
 */
export function guardDoubleClicks(root: HTMLElement): void {
  let pressed: { button: Element; box: DOMRect } | undefined;
  let isDropped = false;
  const onPress = (event: MouseEvent) => {
    const [button, { x, y, detail }] = [(event.target as Element).closest("button"), event];
    // Quick taps on two different buttons count as a double click too, so the place must be the same.
    const box = pressed?.box;
    const isSamePlace = !!box && box.left <= x && x <= box.right && box.top <= y && y <= box.bottom;
    isDropped = detail > 1 && isSamePlace && button !== pressed?.button;
    pressed = button ? { button, box: button.getBoundingClientRect() } : undefined;
    if (isDropped) drop(event);
  };
  root.addEventListener("mousedown", onPress, { capture: true });
  root.addEventListener("click", (event) => isDropped && event.detail > 1 && drop(event), { capture: true });
}
