import { evaluate } from '../../kernel/lifecycle/expressions/evaluate.js';
import { directiveAttribute } from '../../kernel/lifecycle/registry/behaviours.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { refuse } from '../../kernel/queue/report.js';
import { isPlain } from '../../kernel/signals/copy.js';
import { Pattern } from '../../page/regions/pattern.js';
import { checkTagName, defineComponent } from '../../views/components/define.js';
import type { ComponentOptions } from '../../views/components/options.js';
import { TemplateMount } from '../../views/components/template-mount.js';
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
      let pattern: Pattern | undefined;
      defineComponent({
        tagName: options.tagName,
        options: { ...options, props: props as ComponentOptions['props'], styles },
        Mount: TemplateMount,
        start: () => (pattern ??= new Pattern(template.content.childNodes)),
      });
      sources.set(options.tagName, source);
    },
  });
}
