import { refuse } from '../../kernel/queue/report.js';
import { attributeOf, isTag, isTemplated, siblingsBefore, type Tag, textOf } from '../tree.js';

type Rule = (tag: Tag, prefix: string) => void;

const has = (tag: Tag, attribute: string): boolean => attributeOf(tag, attribute) !== undefined;

/** The directives that cannot go just anywhere. Each rule refuses a wrong place. */
export const PLACEMENT = /* @__PURE__ */ new Map<string, Rule>([
  ['else', checkElse],
  ['for', checkRows],
  ['model', checkField],
  ['portal', (tag, prefix) => checkTemplate(tag, `${prefix}portal`)],
  ['component', (tag, prefix) => checkTemplate(tag, `${prefix}component`)],
  ['props', checkProps],
  ['submit', checkForm],
  ['text', checkText],
  ['page-for', checkPage],
  ['build', checkScript],
]);

function checkElse(tag: Tag, prefix: string): void {
  for (const node of siblingsBefore(tag)) {
    if (isTemplated(textOf(node))) return;
    if (isTag(node) && (has(node, `${prefix}if`) || has(node, `${prefix}else`))) return;
    if (isTag(node) || textOf(node).trim()) break;
  }
  refuse(
    `${prefix}else must come straight after an ${prefix}if or an ${prefix}else. Move it there.`,
  );
}

function checkRows(tag: Tag, prefix: string): void {
  if (tag.tagName === 'template' || tag.childNodes.map(textOf).some(isTemplated)) return;
  const fix = `To repeat the element itself, put it in a <template ${prefix}for>.`;
  const children = tag.childNodes.filter(isTag);
  if (children.length === 0) refuse(`There is no child element to repeat. ${fix}`);

  const [pattern, ...others] = children.filter((child) => !has(child, `${prefix}row`));
  if (!pattern || pattern.tagName === 'template') return;
  while (others.length > 0 && has(others[0], `${prefix}else`)) others.shift();
  const misfit = others.find(({ tagName }) => tagName !== pattern.tagName);
  if (misfit) {
    refuse(
      `Only the first child, <${pattern.tagName}>, is repeated, and <${misfit.tagName}> is dropped. ${fix}`,
    );
  }
}

function checkField(tag: Tag, prefix: string): void {
  if (/^(input|select|textarea)$|-/.test(tag.tagName) || has(tag, 'contenteditable')) return;
  if (/^(dialog|details)$/.test(tag.tagName) || has(tag, 'popover')) return;
  if (/contenteditable|popover/.test(attributeOf(tag, `${prefix}bind`) ?? '')) return;
  refuse(
    `This is not a field. Put ${prefix}model on an input, a select, a textarea, a contenteditable, a dialog, a details or a popover.`,
  );
}

function checkForm({ tagName }: Tag, prefix: string): void {
  if (tagName !== 'form') refuse(`Put ${prefix}submit on the <form> itself.`);
}

function checkText(tag: Tag, prefix: string): void {
  if (tag.tagName !== 'script' || /ld\+json/i.test(attributeOf(tag, 'type') ?? '')) return;
  refuse(
    `${prefix}text fills only a script whose type is application/ld+json. Bind another element.`,
  );
}

function checkPage({ tagName }: Tag, prefix: string): void {
  if (tagName !== 'html' && tagName !== 'body')
    refuse(`Put ${prefix}page-for on <html> or <body>.`);
}

function checkScript({ tagName }: Tag, prefix: string): void {
  if (tagName !== 'script') refuse(`Put ${prefix}build on the <script> that the build is to run.`);
}

function checkTemplate({ tagName }: Tag, attribute: string): void {
  if (tagName !== 'template') refuse(`Put the content in a <template ${attribute}>.`);
}

function checkProps(tag: Tag, prefix: string): void {
  if (!has(tag, `${prefix}component`))
    refuse(
      `${prefix}props goes beside ${prefix}component. To set the props of an instance, use ${prefix}bind.`,
    );
}
