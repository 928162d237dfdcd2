import { warnOnce } from '../diagnostics/warnings.js';
import { isSimulated } from '../platform/features.js';

/**
 * The value if the browser takes it, and otherwise undefined. A browser ignores a bad value and keeps the one before,
 * which would freeze the property, and for `transform` the whole layer.
 */
export function validStyle(element: Element, property: string, value: string): string | undefined {
  if (isSimulated() || !value) return value;
  // Unlike `CSS.supports`, an element's style takes a bare number for pixels in a document with no doctype.
  const { style } = element.ownerDocument.createElement('div');
  const takes = (css: string) => {
    style.setProperty(property, css);
    return style.length > 0;
  };
  if (takes(value)) return value;
  // A property that the browser does not know may be meant for another.
  if (takes('inherit'))
    warnOnce(
      `PVLayer: setStyle("${property}") was given a value that is not valid CSS, and ignores it. Is a unit missing?`,
    );
  return undefined;
}
