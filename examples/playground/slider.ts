export interface SliderOptions {
  value(): number;
  /** The value may be out of range, and is infinite for Home and End. */
  onChange(value: number): void;
  /** The pixels that a change of 1 takes. */
  length(): number;
}

const steps: Readonly<Record<string, number>> = {
  ArrowLeft: -0.01,
  ArrowDown: -0.01,
  ArrowRight: 0.01,
  ArrowUp: 0.01,
  PageDown: -0.1,
  PageUp: 0.1,
  Home: -Infinity,
  End: Infinity,
};

/** Lets an element change a value by dragging, and by the keys of a slider. */
export function makeSlider(element: HTMLElement, { value, onChange, length }: SliderOptions): void {
  let press: { x: number; value: number } | undefined;
  element.role = 'slider';
  element.tabIndex = 0;

  element.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    element.focus({ preventScroll: true });
    element.setPointerCapture(event.pointerId);
    press = { x: event.clientX, value: value() };
  });
  element.addEventListener('pointermove', (event) => {
    if (!press || !element.hasPointerCapture(event.pointerId)) return;
    onChange(press.value + (event.clientX - press.x) / length());
  });
  element.addEventListener('keydown', (event) => {
    const step = steps[event.key];
    if (!step || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    onChange(value() + step * (event.shiftKey ? 10 : 1));
  });
}
