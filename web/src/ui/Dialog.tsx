// A modal dialog with a title.

import { type ReactNode, useId, useLayoutEffect, useRef } from 'react';

import { t } from '../words';

interface Props {
  title: string;
  onClose: () => void;
  isWide?: boolean;
  children: ReactNode;
}

export function Dialog({ title, onClose, isWide, children }: Props): ReactNode {
  const element = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const dialog = element.current!;
    dialog.showModal();
    // Closing gives the focus back; removing alone would not.
    return () => dialog.close();
  }, []);
  return (
    <dialog ref={element} className={isWide ? 'wide' : ''} aria-labelledby={id} onCancel={onClose}>
      <h2 id={id}>{title}</h2>
      {children}
      <button className="quiet close" aria-label={t('page-close')} onClick={onClose}>
        ×
      </button>
    </dialog>
  );
}
