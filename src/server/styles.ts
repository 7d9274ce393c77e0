import type { CSSResult } from '@lit/reactive-element/css-tag.js';
import { STAND_IN } from '../hydrate/markers.js';
import { attributeHtml, escapeCss } from './escape.js';

export type Style = CSSResult | CSSStyleSheet;

const texts = new WeakMap<CSSResult, string>();

function cssOf(style: Style): string {
  // A sheet can change, so it is read each time.
  if ('cssRules' in style)
    return escapeCss(Array.from(style.cssRules, (rule) => rule.cssText).join(''));
  if (!texts.has(style)) texts.set(style, escapeCss(style.cssText));
  return texts.get(style)!;
}

function standIn(css: string, nonce: string | undefined): string {
  return `<style ${STAND_IN}${nonce === undefined ? '' : attributeHtml('nonce', nonce)}>${css}</style>`;
}

/** A `<style>` that serves until the element has adopted the sheet. */
export function styleHtml(style: Style, nonce: string | undefined): string {
  return standIn(cssOf(style), nonce);
}

/**
 * A policy that asks for a nonce refuses every `style` attribute, so the wrapper of `suspense`
 * gets a rule for one. Gives what goes first in an element with these attributes.
 */
export function contentsStandIn(
  attributes: Map<string, string>,
  nonce: string | undefined,
): string {
  if (nonce === undefined || attributes.get('style') !== 'display:contents') return '';
  attributes.delete('style');
  attributes.set(STAND_IN, '');
  return standIn(`[${STAND_IN}]:not(style){display:contents}`, nonce);
}
