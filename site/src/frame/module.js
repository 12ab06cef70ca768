import { dataUrl } from './data-url.js';

/**
 * Makes `import … from 'attune'` give the copy that runs the page. `otherImports` is the rest
 * of the import map.
 */
export function offerModule(otherImports = {}) {
  document.addEventListener('attune:init', () => {
    const source = `export const { ${Object.keys(Attune)} } = window.Attune;`;
    const map = document.createElement('script');
    map.type = 'importmap';
    map.textContent = JSON.stringify({
      imports: { attune: dataUrl('attune.js', source), ...otherImports },
    });
    document.head.append(map);
  });
}
