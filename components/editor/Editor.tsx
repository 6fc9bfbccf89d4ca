import {
  CodeEditor,
  SandpackProvider,
  type CodeEditorRef,
  type SandpackTheme,
} from '@codesandbox/sandpack-react';
import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { Problem } from '../../src/engine/problem.ts';
import type { Files } from '../../src/engine/program.ts';
import { editorExtensions, showProblem } from './extensions.ts';

export interface EditorProps {
  files: Files;
  active: string;
  problem?: Problem;
  onChange(path: string, code: string): void;
  onTypeError(description: string | undefined): void;
}

const token = (name: string): string => `var(--code-token-${name})`;

/** All variables, so that a change of theme needs no new editor. */
const THEME: SandpackTheme = {
  colors: {
    surface1: 'var(--code-background)',
    surface2: 'var(--line)',
    surface3: 'var(--code-active-line)',
    disabled: 'var(--muted)',
    base: 'var(--ink)',
    clickable: 'var(--muted)',
    hover: 'var(--ink)',
    accent: 'var(--accent)',
  },
  syntax: {
    plain: 'var(--code-foreground)',
    comment: token('comment'),
    keyword: token('keyword'),
    definition: token('function'),
    punctuation: token('punctuation'),
    property: 'var(--code-foreground)',
    tag: token('function'),
    static: token('constant'),
    string: token('string'),
  },
  font: {
    body: 'var(--font-ui)',
    mono: 'var(--font-code)',
    size: 'var(--code-size)',
    lineHeight: 'var(--code-line)',
  },
};

/** Sandpack's own bundler is hosted elsewhere, so it must never start. */
const OPTIONS = { autorun: false, autoReload: false, initMode: 'lazy' } as const;

function FileEditor({ files, active, problem, onChange, onTypeError }: EditorProps): ReactNode {
  const editor = useRef<CodeEditorRef>(null);
  const latest = useRef({ files, onChange });
  useLayoutEffect(() => void (latest.current = { files, onChange }));
  // Sandpack keeps the first extensions and the first listener that it is given.
  const [extensions] = useState(() =>
    editorExtensions({ path: active, files: () => latest.current.files, onTypeError }),
  );
  useEffect(() => {
    const view = editor.current?.getCodemirror();
    if (view) showProblem(view, problem?.file === active ? problem : undefined);
  }, [problem, active]);
  return (
    <CodeEditor
      ref={editor}
      code={files[active]}
      filePath={active}
      initMode="immediate"
      showLineNumbers
      extensions={extensions}
      onCodeUpdate={(code) => code !== latest.current.files[active] && latest.current.onChange(active, code)}
    />
  );
}

export function Editor(props: EditorProps): ReactNode {
  const [files] = useState(() => ({ ...props.files }));
  const [setup] = useState({ entry: props.active });
  return (
    <SandpackProvider files={files} customSetup={setup} theme={THEME} options={OPTIONS}>
      <FileEditor key={props.active} {...props} />
      <span className="editor-hint" aria-hidden="true" />
    </SandpackProvider>
  );
}
