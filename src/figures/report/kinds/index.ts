import type { Analysis } from '../../../model/project';
import { deformation } from './deformation';
import { flow } from './flow';
import type { Kind } from './kind';
import { seepage } from './seepage';
import { stability } from './stability';

export const KINDS: Record<Analysis['type'], Kind> = { seepage, flow, deformation, stability };
