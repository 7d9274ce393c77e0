import { bind, define, html, useEffect, useEffectEvent, useState } from 'hook-element';
import { styles } from '../../examples/theme.js';

/** Lets an effect read the latest state without starting again. The timer is set only once. */
define('demo-use-effect-event', { styles }, () => {
  const sound = useState('tick');
  const [heard, setHeard] = useState<string[]>([]);

  const onBeat = useEffectEvent(() => setHeard([...heard.slice(-3), sound.value]));
  useEffect(() => {
    const timer = setInterval(() => onBeat(), 600);
    return () => clearInterval(timer);
  }, []);

  return html`<input aria-label="Sound" ${bind(sound)} />
    <p>Heard: ${heard.join(' ')}</p>`;
});
