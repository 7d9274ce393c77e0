import { define, html, ref, useRef } from 'hook-element';
import { useIntersectionObserver } from 'hook-element/recipes';
import { styles } from '../../examples/theme.js';

/** Gives the latest entry about whether an element is in view. */
define('demo-use-intersection-observer', { styles }, () => {
  const treasure = useRef<HTMLElement>();
  const entry = useIntersectionObserver(treasure);

  return html`
    <div class="box scroller" role="region" aria-label="Well" tabindex="0">
      <p style="height: 20rem">Scroll down.</p>
      <p ${ref(treasure)}>A coin!</p>
    </div>
    <output>The coin is ${entry?.isIntersecting ? 'in view' : 'hidden'}.</output>
  `;
});
