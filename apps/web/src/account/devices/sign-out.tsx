import type { ReactNode } from 'react';
import { api } from '../../api/client.ts';
import { useApiList } from '../../api/queries.ts';
import { useT } from '../../i18n/translate.ts';
import { Button, type ButtonProps } from '../../ui/button.tsx';
import { confirm } from '../../ui/confirm.tsx';
import { useAction } from '../../ui/use-action.ts';
import { Section } from '../layout/section.tsx';
import { messages } from './messages.ts';

interface SignOutButtonProps extends ButtonProps {
  question: string;
  send: () => Promise<unknown>;
}

export function SignOutButton({ question, send, ...button }: SignOutButtonProps): ReactNode {
  const t = useT(messages);
  const { run, busy } = useAction(send, { refresh: ['GET /users/self/devices'], done: t('signedOut') });
  const ask = () => confirm({ title: question, text: t('signOutText'), action: t('signOut') });
  return <Button variant="secondary" busy={busy} onClick={async () => (await ask()) && run()} {...button} />;
}

export function SignOutOthersButton(): ReactNode {
  const t = useT(messages);
  return (
    <SignOutButton question={t('signOutOthersTitle')} send={() => api('DELETE /users/self/devices')}>
      {t('signOutOthers')}
    </SignOutButton>
  );
}

/** For where credentials are changed. It shows only while another device is signed in. */
export function OtherDevicesSection(): ReactNode {
  const t = useT(messages);
  if (!useApiList('GET /users/self/devices').data?.some(({ current }) => !current)) return null;
  return <Section title={t('otherDevices')} text={t('otherDevicesText')} action={<SignOutOthersButton />} />;
}
