/** Whether the page around an element scrolls. It is `undefined` if that page is of another origin, and so cannot be seen. */
export function scrollsAround(element: Element): boolean | undefined {
  const { scrollingElement, defaultView: view } = element.ownerDocument;
  for (let parent = element.parentElement; parent; parent = parent.parentElement) {
    const scrollable = parent === scrollingElement ? /auto|scroll|visible/ : /auto|scroll/;
    if (parent.scrollHeight > parent.clientHeight + 1 && scrollable.test(getComputedStyle(parent).overflowY))
      return true;
  }
  if (!view || view === view.parent) return false;
  return view.frameElement ? scrollsAround(view.frameElement) : undefined;
}
