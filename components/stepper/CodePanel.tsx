import { useMemo, type ReactNode } from 'react';
import type { Recording } from '../../src/stepping/recording.ts';
import { filesOf, idleLines, marksAt } from '../../src/stepping/view/code.ts';
import { Icon } from '../common/Icon.tsx';
import { Listing } from './Listing.tsx';
import { Menu } from './Menu.tsx';
import { useLinesAhead } from './source-lines.ts';
import type { Commands } from './use-commands.ts';
import type { Whereabouts } from './use-position.ts';

interface Props {
  recording: Recording;
  where: Whereabouts;
  commands: Commands;
}

export function CodePanel({ recording, where, commands }: Props): ReactNode {
  const { trace, sources, ownFiles, isComplete } = recording;
  const { file, stop, call } = where;
  const counts = commands.counts[file];
  const files = useMemo(() => filesOf(trace, ownFiles), [trace, ownFiles]);
  useLinesAhead(sources, files);
  const idle = useMemo(() => idleLines(trace, file, counts), [trace, file, counts]);
  const name = <span className="file-name">{file}</span>;
  const { problem } = trace;
  return (
    <div className="stepper-code">
      <div className="pane-head">
        {files.length === 1 ? (
          name
        ) : (
          <Menu
            label={`${file}: open another file`}
            items={files.map((each) => ({
              text: each,
              isOn: each === file,
              onChoose: () => where.openFile(each),
            }))}
          >
            {name}
            <Icon name="down" />
          </Menu>
        )}
        <span className="pane-note line-key" aria-hidden="true">
          <span className="has-run">just ran</span>
          <span className="waits">waiting</span>
          {isComplete ? 'times run' : 'times run so far'}
        </span>
      </div>
      <Listing
        key={file}
        file={file}
        source={sources[file] ?? ''}
        step={stop.step}
        {...marksAt(trace, stop.step, call)}
        counts={counts}
        idle={isComplete ? idle : undefined}
        breakpoints={new Set(commands.stops.filter((each) => each.file === file).map(({ line }) => line))}
        onToggle={(line) => commands.toggleBreakpoint({ file, line })}
      />
      {problem && (
        <p className="notice error stepper-problem">
          <span title={problem.message}>
            {problem.kind === 'error' || problem.kind === 'stack'
              ? 'This run ends in an error. '
              : 'This run ends early. '}
            {problem.message}
          </span>
          <button type="button" className="link" onClick={() => commands.jump(trace.steps.kind.length - 1)}>
            Go there
          </button>
        </p>
      )}
    </div>
  );
}
