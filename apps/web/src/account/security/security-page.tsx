import type { Account } from '@securecart/shared-types/contracts/account';
import { LifeBuoy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useSearchParams } from 'react-router';
import { api } from '../../api/client.ts';
import { refresh, useApi } from '../../api/queries.ts';
import { useT } from '../../i18n/translate.ts';
import { Button } from '../../ui/button.tsx';
import { confirm } from '../../ui/confirm.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { PageMeta } from '../../ui/page-meta.tsx';
import { Loaded } from '../../ui/states.tsx';
import { StatusBadge } from '../../ui/status-badge.tsx';
import { useAction } from '../../ui/use-action.ts';
import { OtherDevicesSection } from '../devices/sign-out.tsx';
import { Row, Section } from '../layout/section.tsx';
import { ChangePasswordForm } from '../password/change-password.tsx';
import { DialogActions } from '../shared/dialog-actions.tsx';
import { messages } from './messages.ts';
import { PasskeysSection } from './passkeys-section.tsx';
import { RecoveryCodesDialog } from './recovery-codes-dialog.tsx';
import { TotpDialog } from './totp-dialog.tsx';

/** The dialog has an address of its own, for the notices that ask for a new password. */
function PasswordSection({ hasPassword }: Account): ReactNode {
  const t = useT(messages);
  const [query, setQuery] = useSearchParams();
  const show = (open: boolean) =>
    setQuery(open ? { change: 'password' } : {}, { replace: true, preventScrollReset: true });
  const title = t(hasPassword ? 'changePassword' : 'setPassword');
  const action = (
    <Button variant="secondary" onClick={() => show(true)}>
      {title}
    </Button>
  );

  return (
    <Section title={t('password')} text={t(hasPassword ? 'passwordText' : 'noPasswordText')} action={action}>
      {query.get('change') === 'password' && (
        <Dialog title={title} onClose={() => show(false)}>
          <ChangePasswordForm hasPassword={hasPassword} onChanged={() => show(false)}>
            <DialogActions onCancel={() => show(false)}>{t('savePassword')}</DialogActions>
          </ChangePasswordForm>
        </Dialog>
      )}
    </Section>
  );
}

function RecoveryCodes({ left }: { left: number }): ReactNode {
  const t = useT(messages);
  const [codes, setCodes] = useState<string[]>();
  const renewal = useAction(async () => setCodes((await api('POST /users/self/2fa/recovery-codes')).recoveryCodes), {
    refresh: ['GET /users/self'],
  });
  const question = { title: t('newCodesTitle'), text: t('newCodesText'), action: t('newCodes') };

  return (
    <ul className="account-rows">
      <Row icon={LifeBuoy} title={t('recoveryCodes')} detail={t('codesLeft', { count: left })}>
        <Button
          variant="secondary"
          size="sm"
          busy={renewal.busy}
          onClick={async () => (await confirm(question)) && renewal.run()}
        >
          {t('newCodes')}
        </Button>
        {codes && <RecoveryCodesDialog codes={codes} onClose={() => setCodes(undefined)} />}
      </Row>
    </ul>
  );
}

function AppSection({ hasTotp, recoveryCodesLeft }: Account): ReactNode {
  const t = useT(messages);
  const [isSettingUp, setSettingUp] = useState(false);
  const removal = useAction(() => api('DELETE /users/self/2fa'), {
    refresh: ['GET /users/self'],
    done: t('turnedOff'),
  });
  const question = { title: t('turnOffTitle'), text: t('turnOffText'), action: t('turnOff'), danger: true };
  const toggle = async () => (hasTotp ? (await confirm(question)) && removal.run() : setSettingUp(true));

  return (
    <Section
      title={t('app')}
      badge={<StatusBadge tone={hasTotp ? 'success' : 'secondary'}>{t(hasTotp ? 'on' : 'off')}</StatusBadge>}
      text={t('appText')}
      action={
        <Button variant="secondary" busy={removal.busy} onClick={toggle}>
          {t(hasTotp ? 'turnOff' : 'setUp')}
        </Button>
      }
    >
      {hasTotp && <RecoveryCodes left={recoveryCodesLeft} />}
      {isSettingUp && (
        <TotpDialog
          onClose={() => {
            setSettingUp(false);
            refresh('GET /users/self', 'GET /users/self/devices');
          }}
        />
      )}
    </Section>
  );
}

export function SecurityPage(): ReactNode {
  const t = useT(messages);
  return (
    <>
      <PageMeta title={t('security')} noIndex />
      <Loaded query={useApi('GET /users/self')}>
        {(account) => (
          <>
            <PasswordSection {...account} />
            <PasskeysSection />
            <AppSection {...account} />
            <OtherDevicesSection />
          </>
        )}
      </Loaded>
    </>
  );
}
