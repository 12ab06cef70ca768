const COMMENT = /<!--.*?(-->|$)/gs;
const START_OF_PAGE = /<(!doctype|html|head|body)[\s>]|^\s*(<meta[^>]*>\s*)*<title/i;

/** Whether HTML is a whole page, and not a bare fragment such as table rows. */
export function isWholePage(html: string): boolean {
  return START_OF_PAGE.test(html.replace(COMMENT, ''));
}
