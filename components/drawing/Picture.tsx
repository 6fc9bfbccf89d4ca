import type { CSSProperties, ReactNode } from 'react';
import {
  boundsOf,
  type Bounds,
  type Box,
  type Drawing,
  type Line,
  type Point,
  type Shape,
} from '../../src/drawing/shapes.ts';

const round = (value: number): number => Math.round(value * 10) / 10;
const pair = ({ x, y }: Point): string => `${round(x)} ${round(y)}`;

function BoxShape({ box: { look, width, height, text, tone, wash } }: { box: Box }): ReactNode {
  const [left, top] = [round(-width / 2), round(-height / 2)];
  const isRound = look === 'node' || look === 'double';
  const radius = isRound ? height / 2 : look === 'water' ? 0 : Math.min(look === 'bar' ? 3 : 7, width / 4);
  const hasRoom = look !== 'bar' || text.length * 7 <= width + 5;
  const corner = isRound ? { x: width / 2 - 5, y: top + 5 } : { x: width / 2 - 2, y: top + 2 };
  const cue = look === 'bar' ? { x: 0, y: -top - 7 } : corner;
  const shown = width >= 12 && height >= 12 ? (tone ?? wash) : undefined;
  return (
    <>
      <rect x={left} y={top} width={round(width)} height={round(height)} rx={radius} />
      {look === 'double' && (
        <rect x={left + 3.5} y={top + 3.5} width={width - 7} height={height - 7} rx={radius} />
      )}
      {text && hasRoom && <text y={look === 'bar' ? top - 9 : 0}>{text}</text>}
      {shown === 'changed' && <path className="cue" d={`M${pair(cue)}m0-5 5 5-5 5-5-5z`} />}
      {shown === 'settled' && (
        <g transform={`translate(${pair(cue)})`}>
          <circle className="cue" r={5.5} />
          <path className="tick" d="m-2.5 0 1.8 2 3.2-3.8" />
        </g>
      )}
    </>
  );
}

function LineShape({ line: { points, role } }: { line: Line }): ReactNode {
  const [start, ...rest] = points;
  const [before, end] = points.slice(-2);
  const angle = Math.round((Math.atan2(end.y - before.y, end.x - before.x) * 180) / Math.PI);
  return (
    <>
      <path d={`M${pair(start)}${points.length === 4 ? 'C' : 'L'}${rest.map(pair).join(' ')}`} />
      {(role === 'arrow' || role === 'pointer') && (
        <path className="head" d="M0 0l-7-3.8v7.6z" transform={`translate(${pair(end)}) rotate(${angle})`} />
      )}
    </>
  );
}

/** Lets the reader click boxes, by their keys. */
interface Choosing {
  /** Whether it is the chosen one, or nothing if it cannot be chosen. */
  stateOf(key: string): boolean | undefined;
  onChoose(key: string): void;
}

function AnyShape({ shape, choosing }: { shape: Shape; choosing?: Choosing }): ReactNode {
  const isChosen = shape.kind === 'box' ? choosing?.stateOf(shape.key) : undefined;
  const variant = shape.kind === 'box' ? shape.look : shape.role;
  const tone = shape.tone ?? (shape.kind === 'box' ? shape.wash : undefined);
  const motion =
    shape.from &&
    ({ '--from-x': `${round(shape.from.x)}px`, '--from-y': `${round(shape.from.y)}px` } as CSSProperties);
  const hops = shape.from && shape.kind === 'box' && shape.isSlot && shape.look === 'cell';
  return (
    <g transform={shape.kind === 'line' ? undefined : `translate(${pair(shape)})`}>
      <g
        className={`${shape.kind} ${variant}${motion ? (hops ? ' hops' : ' slides') : ''}`}
        data-tone={tone}
        data-chosen={isChosen}
        style={motion}
        onClick={isChosen === undefined ? undefined : () => choosing?.onChoose(shape.key)}
      >
        {shape.kind === 'box' && <BoxShape box={shape} />}
        {shape.kind === 'line' && <LineShape line={shape} />}
        {shape.kind === 'label' && <text textAnchor={shape.anchor}>{shape.text}</text>}
      </g>
    </g>
  );
}

interface Props {
  drawing: Drawing;
  /** The area to show. The same one for every frame keeps the page still. */
  bounds?: Bounds;
  /** Changes with each step, which restarts the motion. */
  step?: number;
  scale?: number;
  /** Goes beside the title. */
  menu?: ReactNode;
  choosing?: Choosing;
}

/** A picture may shrink this far to fit; past that it scrolls. */
const SMALLEST_SCALE = 0.68;

export function Picture(props: Props): ReactNode {
  const { drawing, bounds = boundsOf(drawing.shapes), step, scale = 1, menu, choosing } = props;
  const [width, height] = [bounds.right - bounds.left, bounds.bottom - bounds.top];
  const title = drawing.title && (
    <span className="picture-title" aria-hidden="true">
      {drawing.title}
    </span>
  );
  return (
    <div className="picture">
      {menu ? (
        <div className="picture-head">
          {title}
          {menu}
        </div>
      ) : (
        title
      )}
      <div
        className="scrolls"
        tabIndex={width * SMALLEST_SCALE > 300 ? 0 : undefined}
        role="img"
        aria-label={drawing.description}
      >
        <svg
          viewBox={`${bounds.left} ${bounds.top} ${width} ${height}`}
          width={round(width * scale)}
          height={round(height * scale)}
          style={{ minWidth: Math.round(width * SMALLEST_SCALE) }}
          textAnchor="middle"
        >
          {drawing.shapes.length === 0 && width > 70 && (
            <g className="label note">
              <text x={bounds.left + width / 2} y={bounds.top + Math.min(height / 2, 24)}>
                not made yet
              </text>
            </g>
          )}
          {drawing.shapes.map((shape, index) => (
            <AnyShape key={`${index} ${shape.from ? step : ''}`} shape={shape} choosing={choosing} />
          ))}
        </svg>
      </div>
    </div>
  );
}
