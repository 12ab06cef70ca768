const { Effect, html, WebComponent } = Attune;

new WebComponent({
  tagName: 'star-rating',
  formAssociated: true,
  shadow: { delegatesFocus: true },
  props: { value: 0, label: 'Rating', required: false },
  styles: `
    fieldset { margin: 0; padding: 0; border: 0; }
    label { position: relative; color: var(--edge); font-size: 2rem; cursor: pointer; }
    label.on { color: var(--accent); }
    label:has(:focus-visible) { outline: 2px solid; border-radius: 0.25rem; }
    input { position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; opacity: 0; cursor: inherit; }`,

  onConnected({ props, internals, disabled, emit, query, onFirstUpdated }) {
    onFirstUpdated(() => {
      new Effect(() => {
        const valueMissing = props.required.value && !props.value.value;
        internals.setValidity({ valueMissing }, 'Choose some stars.', query('input'));
      });
    });

    // Real radios give the keyboard and screen readers all that they expect.
    const star = (stars) => html`
      <label class=${() => ({ on: stars <= props.value.value })}>
        <input type="radio" name="stars" .value=${stars} aria-label="${stars} of 5" model=${props.value}>
        <span aria-hidden="true">★</span>
      </label>`;

    // Enter sends a form from its own fields, but not from those in a shadow root.
    const sendOnEnter = ({ key }) => key === 'Enter' && internals.form?.requestSubmit();

    return html`
      <fieldset ?disabled=${disabled} @change=${emit} @keydown=${sendOnEnter}>
        <legend>${props.label}</legend>
        ${[1, 2, 3, 4, 5].map(star)}
      </fieldset>`;
  },
});
