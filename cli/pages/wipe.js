/* exported createWipe */
'use strict';

/**
 * Lays one element over another, with a divider between them that is dragged, or moved by a slider.
 * Each end of the slider is named after the side that it shows whole.
 * @param {{name: string, content: HTMLElement}} left
 * @param {{name: string, content: HTMLElement}} right
 * @param {number} [start] The percentage of the width that shows the left side.
 * @returns {{element: HTMLElement, slider: HTMLInputElement}}
 */
function createWipe(left, right, start = 50) {
  /** @param {string} className @param {Node[]} children */
  function box(className, ...children) {
    const div = Object.assign(document.createElement('div'), { className });
    div.append(...children);
    return div;
  }

  /** @param {number} percent */
  function cutAt(percent) {
    slider.valueAsNumber = percent;
    const cut = slider.valueAsNumber;
    frame.style.setProperty('--cut', `${cut}%`);
    slider.setAttribute('aria-valuetext', `${cut}% ${left.name}, ${100 - cut}% ${right.name}`);
  }

  /** @param {string} name @param {number} percent */
  function end(name, percent) {
    const button = Object.assign(document.createElement('button'), { type: 'button', textContent: `Only ${name}` });
    button.addEventListener('click', () => cutAt(percent));
    return button;
  }

  /** @param {PointerEvent} event */
  function follow(event) {
    const bounds = frame.getBoundingClientRect();
    const percent = Math.min(Math.max((100 * (event.clientX - bounds.left)) / bounds.width, 0), 100);
    cutAt(percent);
    frame.style.setProperty('--cut', `${percent}%`); // Finer than the slider's steps.
  }

  const slider = Object.assign(document.createElement('input'), { type: 'range', min: '0', max: '100' });
  slider.setAttribute('aria-label', `Divider between ${left.name} and ${right.name}`);
  slider.addEventListener('input', () => cutAt(slider.valueAsNumber));

  const frame = box('wipe-frame', box('wipe-right', right.content), box('wipe-left', left.content), box('wipe-divider'));
  frame.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    frame.setPointerCapture(event.pointerId);
    if (event.pointerType !== 'touch') follow(event); // A finger may be about to scroll the page.
  });
  frame.addEventListener('pointermove', (event) => {
    if (frame.hasPointerCapture(event.pointerId)) follow(event);
  });

  cutAt(start);
  return { element: box('wipe', frame, box('wipe-controls', end(right.name, 0), slider, end(left.name, 100))), slider };
}
