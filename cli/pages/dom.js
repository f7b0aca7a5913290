// What the scripts of all pages share.
/* exported button, byId, count, counted, enable, make */
'use strict';

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * Strings become text nodes, never markup.
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag @param {string} className @param {(Node | string)[]} children
 */
function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

/** @param {string} className @param {() => void} action @param {(Node | string)[]} children */
function button(className, action, ...children) {
  const element = make('button', className, ...children);
  element.addEventListener('click', action);
  return element;
}

/** @param {string} id @param {boolean} enabled */
const enable = (id, enabled) => byId(id).toggleAttribute('disabled', !enabled);

/** @param {number} number */
const count = (number) => number.toLocaleString('en');

/** @param {number} number @param {string} noun */
const counted = (number, noun) => `${count(number)} ${noun}${number === 1 ? '' : 's'}`;
