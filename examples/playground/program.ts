import { type Cue, type Item, parametersOf, type Scene, transitionsOf } from './model.js';

/** A string literal that is safe in a module and inside a <script> element, whatever the text. */
function quote(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replaceAll("'", "\\'")
    .replace(
      /[<\u2028\u2029]/g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  return `'${escaped}'`;
}

function literal(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value !== 'object' || !value) return String(value);
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${literal(field)}`);
  return `{ ${fields.join(', ')} }`;
}

const indent = (lines: string[], depth = 1) => lines.map((line) => '  '.repeat(depth) + line);
const defaults: Record<string, unknown> = { startOffset: 0, stopOffset: 1, timingFunction: 'linear' };

function actionLines(cue: Cue): string[] {
  const { name, options } = cue.effect;
  const callee = name.startsWith('PVAction') ? `new ${name}` : name;
  const fields = Object.entries(options).map(([key, value]) => `${key}: ${literal(value)},`);
  const parameters = Object.entries(parametersOf(cue))
    .filter(([key, value]) => value !== defaults[key])
    .map(([key, value]) => `${key}: ${literal(value)},`);
  if (parameters.length > 0) fields.push('parameters: {', ...indent(parameters), '},');
  return fields.length > 0 ? [`${callee}({`, ...indent(fields), '}),'] : [`${callee}(),`];
}

function viewLine({ name, css, text }: Item): string {
  return `${name}: box(${quote(css)}${text ? `, ${quote(text)}` : ''}),`;
}

export interface Program {
  readonly text: string;
  /** Where each cue is spelt: its first line, from 0, and the line after its last. */
  readonly linesOf: ReadonlyMap<Cue, readonly [start: number, end: number]>;
}

/** The scene as a module that needs nothing but pvview. It is both JavaScript and strict TypeScript. */
export function programOf(scene: Scene): Program {
  const names = new Set(scene.items.flatMap(({ cues }) => cues.map(({ effect }) => effect.name)));
  const linesOf = new Map<Cue, [number, number]>();
  const lines = [
    `import { ${[...names, 'PVView', 'storyboard'].sort().join(', ')} } from 'pvview';`,
    '',
    "function box(css = '', text = '') {",
    "  const element = document.createElement('div');",
    '  element.style.cssText = css;',
    '  element.textContent = text;',
    '  return element;',
    '}',
    '',
    'const delegate = storyboard({',
    '  views: {',
    ...indent(scene.items.map(viewLine), 2),
    '  },',
    '  transitions: [',
  ];

  for (const items of transitionsOf(scene)) {
    lines.push('    {');
    for (const { name, cues } of items) {
      lines.push(`      ${name}: [`);
      for (const cue of cues) {
        const start = lines.length;
        lines.push(...indent(actionLines(cue), 4));
        linesOf.set(cue, [start, lines.length]);
      }
      lines.push('      ],');
    }
    lines.push('    },');
  }

  lines.push(
    '  ],',
    '});',
    '',
    `const host = box(${quote(`height: 100dvh; ${scene.css}`)});`,
    'document.body.append(host);',
    '',
    "export const view = new PVView(host, { label: 'Tour', delegate });",
    'view.reload();',
    '',
  );
  return { text: lines.join('\n'), linesOf };
}
