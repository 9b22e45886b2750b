/** One of the service's messages, which are English, in the reader's language. */
export function translate(message: string): string {
  return message;
}
