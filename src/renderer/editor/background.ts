import { ref } from 'vue';
import { setBackground } from '../../model/edits/geometry-background';
import { LIMITS } from '../../model/limits';
import { choosePicture, type ChosenPicture } from '../files/picture';
import { useAppStore } from '../stores/app';
import { useProjectStore } from '../stores/project';
import { useToolStore } from '../stores/tools';
import { useViewStore } from '../stores/view';
import { useEditorStore } from './store';
import { scaleBackgroundTool } from './tools/scale-background';

export const BACKGROUND_LIMITS = { characters: LIMITS.backgroundCharacters, pixels: 50e6 };

/** Why the last picture was refused. */
export const backgroundFault = ref('');

function layBehind(picture: ChosenPicture | string): void {
  if (typeof picture === 'string') return void (backgroundFault.value = picture);
  useAppStore().stage = 'section';
  useEditorStore().apply('add picture', (draft) => {
    setBackground(draft, picture.image, picture.aspect, useProjectStore().scene.box);
    return [];
  });
  useViewStore().fit();
  useToolStore().choose(scaleBackgroundTool());
}

/** Asks for a picture, lays it behind the section and starts on its scale. */
export const chooseBackground = (): void => choosePicture(BACKGROUND_LIMITS, layBehind);
