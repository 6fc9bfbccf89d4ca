import type { Drawing } from '../drawing/shapes.ts';
import type { Spot, Stop } from '../stepping/stop.ts';

/** One picture of Step through. Its key is the same at every step. */
export interface StepPicture extends Drawing {
  /** How it is drawn, and every way in which this data can truly be drawn, in words for a menu. */
  form: string;
  forms: string[];
  /** A hidden picture has no shapes, and is listed so that it can be brought back. */
  isHidden: boolean;
  isPinned: boolean;
  /** What each box stands for, by the box's key. */
  spots: Map<string, Spot>;
}

/** What the reader has asked of one picture. A pinned one comes first, and stays when it is out of scope. */
export interface Choice {
  form?: string;
  isHidden?: boolean;
  isPinned?: boolean;
}

export interface SceneRequest {
  stop: Stop;
  /** The frame that the reader is looking at, in `Trace.calls`. */
  call: number;
  /** The room there is, in pixels. */
  width: number;
  /** Leaves out what moved since the stop before, for a reader who has not come from there. */
  isStill?: boolean;
  /** By the picture's key. */
  choices: Record<string, Choice>;
}
