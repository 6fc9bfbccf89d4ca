import type { ReactNode } from 'react';
import type { Choice, StepPicture } from '../../src/scene/picture.ts';
import { Icon } from '../common/Icon.tsx';
import { Menu } from './Menu.tsx';

export const nameOf = ({ title, form }: StepPicture): string => title || form;

export function PictureMenu({
  picture,
  onChoice,
}: {
  picture: StepPicture;
  onChoice(choice: Choice): void;
}): ReactNode {
  const { form, forms, isPinned } = picture;
  const redraws = forms.map((each) => ({
    text: `Draw as ${each}`,
    isOn: each === form,
    onChoose: () => onChoice({ form: each }),
  }));
  return (
    <Menu
      label={`Options for ${nameOf(picture)}`}
      items={[
        ...(redraws.length > 1 ? redraws : []),
        { text: 'Pin', isOn: isPinned, onChoose: () => onChoice({ isPinned: !isPinned }) },
        { text: 'Hide', onChoose: () => onChoice({ isHidden: true }) },
      ]}
    >
      {isPinned && <Icon name="pin" />}
      <Icon name="more" />
    </Menu>
  );
}
