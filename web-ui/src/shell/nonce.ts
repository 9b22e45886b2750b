declare global {
  /** Where the library that locks the page behind a dialog looks for it. */
  var __webpack_nonce__: string;
}

const nonce = document.querySelector<HTMLMetaElement>("meta[property=csp-nonce]")?.nonce ?? "";
globalThis.__webpack_nonce__ = nonce;

/** Without it, the content security policy refuses a style element. */
export function styleNonce(): string {
  return nonce;
}
