import { lazy, type ComponentType, type ReactNode } from 'react';

/** A view that is fetched when first shown. If it cannot be, a notice takes its place and the editor lives on. */
export function lazyView<Props extends object>(
  name: string,
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  const Missing = (): ReactNode => (
    <p className="notice warning" role="alert">
      {`${name} could not be loaded. Check your connection and reload.`}
    </p>
  );
  return lazy(() => load().catch(() => ({ default: Missing })));
}
