import { evaluate } from '../../kernel/lifecycle/expressions/evaluate.js';
import { directiveAttribute } from '../../kernel/lifecycle/registry/behaviours.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { refuse } from '../../kernel/queue/report.js';
import { isPlain } from '../../kernel/signals/copy.js';
import type { ComponentOptions } from '../../views/components/options.js';
import { checkTagName, WebComponent } from '../../views/components/web-component.js';
import type { Styles } from '../../views/styles/adopt.js';

const OPTIONS: Record<string, ComponentOptions> = {
  light: { shadow: false },
  closed: { shadow: 'closed' },
  form: { formAssociated: true },
};

/** The markup that each tag was defined from. It may well come again, in a swap or an include. */
const sources = /* @__PURE__ */ new Map<string, string>();

function parse(value: string): ComponentOptions & { tagName: string } {
  const [tagName = '', ...words] = value.match(/[^;\s]+/g) ?? [];
  checkTagName(tagName);
  const options = words.map((word) =>
    Object.hasOwn(OPTIONS, word)
      ? OPTIONS[word]
      : refuse(`"${word}" is not an option. Use light, closed or form.`),
  );
  return Object.assign({ tagName }, ...options);
}

/** As constructed sheets they are parsed once, and a strict CSP allows them. */
function takeStyles({ content }: HTMLTemplateElement): Styles {
  return [...content.querySelectorAll('style')].map((style) => {
    style.remove();
    return { css: style.textContent, media: style.media };
  });
}

/** `at-component`: defines a custom element that shows the content. */
export function install(): void {
  directive('component', {
    parse,
    connect(binding) {
      const { element, value } = binding;
      if (element.localName !== 'template') refuse('Put the markup in a <template at-component>.');
      const options = parse(value);
      const propsText = element.getAttribute(directiveAttribute('props'))?.trim() || '{}';
      const source = value + propsText + element.innerHTML;
      if (sources.get(options.tagName) === source) return;
      const props = evaluate(binding, propsText);
      if (!isPlain(props) || Array.isArray(props)) refuse(`Write at-props="{ name: '' }".`);

      const template = element.cloneNode(true) as HTMLTemplateElement;
      const styles = takeStyles(template);
      new WebComponent({ ...options, props: props as ComponentOptions['props'], styles, template });
      sources.set(options.tagName, source);
    },
  });
}
