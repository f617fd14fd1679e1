// Shows the server's pictures.

import { type ReactNode, useLayoutEffect, useRef } from 'react';

/** A picture that the server has drawn, with users' texts escaped. It is inline so that its marks can be clicked. */
export function Picture({ svg, label }: { svg: string; label: string }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(
    () =>
      frame.current!.replaceChildren(new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement),
    [svg],
  );
  return <div ref={frame} className="picture" role="img" aria-label={label} tabIndex={0} />;
}
