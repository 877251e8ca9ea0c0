import type { Component } from 'vue';
import type { Point } from '../../model/project';
import type { Pixel } from '../../figures/scene/camera';

export interface ToolEvent {
  pixel: Pixel;
  /** Where the pointer is on the section, before any snapping. */
  point: Point;
  shift: boolean;
  /** Ctrl, or Cmd on macOS. */
  mod: boolean;
  alt: boolean;
}

export interface Prompt {
  label: string;
  example: string;
  /** The answer may begin with a letter, so letters are no shortcuts for now. */
  takesWords?: boolean;
}

/** A mode of the pointer on the section. It keeps its own state, and is made afresh each time it is chosen. */
export interface Tool {
  id: string;
  /** What to do next, for the status bar. */
  hint(): string;
  cursor?(): string;
  /** SVG drawn over the section, in pixels. */
  overlay?: Component;
  /** The main button went down. Returning true takes the drag, which otherwise pans. */
  down?(event: ToolEvent): boolean;
  move?(event: ToolEvent): void;
  /** The end of a drag that the tool took. */
  up?(event: ToolEvent): void;
  /** The main button went down and up in one place, and the tool did not take the drag. */
  click?(event: ToolEvent): void;
  /** The context menu is about to open here. */
  aim?(event: ToolEvent): void;
  /** Returning true keeps the view from fitting itself. */
  doubleClick?(event: ToolEvent): boolean;
  /** Returning true keeps the key from the shortcuts. An Escape that is not taken puts the tool away. */
  key?(event: KeyboardEvent): boolean;
  /** Names what may be typed now. While it does, the view offers a field, and a digit starts filling it. */
  prompt?(): Prompt | null;
  /** Takes what was typed. Returns why it cannot be used, or nothing. */
  enter?(text: string): string | void;
  /** The tool is being put away: drop anything unfinished. */
  leave?(): void;
}
