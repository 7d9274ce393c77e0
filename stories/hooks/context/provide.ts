import { createContext, define, html, provide, useContext, useMemo } from 'hook-element';
import { styles } from '../../examples/theme.js';

const Weather = createContext('unknown');

define('weather-report', () => html`The weather is ${useContext(Weather)}.`);

/** Plain page script: there is no hook and no template in here. */
function createStation(): HTMLElement {
  const station = document.createElement('div');
  const weather = provide(station, Weather, 'calm');

  const button = document.createElement('button');
  button.textContent = 'Change the weather';
  button.onclick = () => (weather.value = weather.value === 'calm' ? 'stormy' : 'calm');

  station.className = 'stack';
  station.append(button, document.createElement('weather-report'));
  return station;
}

/** Provides a value from plain script, to an element and all that is in it. */
define('demo-provide', { styles }, () => useMemo(() => createStation(), []));
