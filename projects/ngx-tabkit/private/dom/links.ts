/** Whether a link goes to a fragment of this page. Under a `<base>`, only its attribute may say so. */
export function staysOnPage(link: HTMLAnchorElement): boolean {
  const page = link.ownerDocument.URL.split('#')[0];
  return link.matches('[href^="#"]') || link.href.startsWith(page + '#');
}
