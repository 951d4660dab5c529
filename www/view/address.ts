/** The address at which others can open this page. */

/** The page's address without its fragment. Only a view that is the whole page has one. */
export const ownAddress = (wholePage: boolean): string | undefined =>
  wholePage && /^(https?|file):$/.test(location.protocol) ? location.href.replace(/#.*/, "") : undefined;

/** Like `ownAddress`, unless that works only on this computer. */
export const publicAddress = (wholePage: boolean): string | undefined =>
  location.protocol === "file:" || /^((.*\.)?localhost|127\..*|\[::1\])$/.test(location.hostname)
    ? undefined
    : ownAddress(wholePage);
