// Tokens and invitations: each is shown once, and can be taken back.

import type { ReactNode } from 'react';

import type { Schema } from '../api/client';
import type { Loaded } from '../api/useAnswer';
import { Dialog } from '../ui/Dialog';
import { Input } from '../ui/Form';
import { attempt, tell } from '../ui/Toast';
import { Awaited, Table } from '../ui/parts';
import { showMoment, t } from '../words';

export function ShownOnce({
  title,
  secret,
  onClose,
}: {
  title: string;
  secret: string;
  onClose: () => void;
}): ReactNode {
  return (
    <Dialog title={title} onClose={onClose}>
      <div className="form">
        <Input
          label={t('page-copy-it-now-it-is-shown')}
          value={secret}
          readOnly
          onFocus={(event) => event.target.select()}
        />
        {isSecureContext && (
          <button
            className="primary"
            onClick={() => attempt(navigator.clipboard.writeText(secret), () => tell(t('page-copied')))}
          >
            {t('page-copy')}
          </button>
        )}
      </div>
    </Dialog>
  );
}

export function Secrets({
  of,
  revoke,
}: {
  of: Loaded<Schema<'Issued'>[]>;
  revoke: (id: string) => Promise<unknown>;
}): ReactNode {
  return (
    <Awaited of={of}>
      {(all) =>
        all.length > 0 && (
          <Table titles={[t('field-name'), t('page-created'), t('page-expires'), '']}>
            {all.map(({ id, name, created, expires }) => (
              <tr key={id}>
                <td>{name}</td>
                <td>{showMoment(created)}</td>
                <td>{showMoment(expires)}</td>
                <td className="buttons">
                  <button onClick={() => attempt(revoke(id), of.reload)}>{t('page-revoke')}</button>
                </td>
              </tr>
            ))}
          </Table>
        )
      }
    </Awaited>
  );
}
