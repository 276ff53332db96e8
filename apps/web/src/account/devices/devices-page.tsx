import type { Device } from '@securecart/shared-types/contracts/account';
import { Globe, Laptop, Smartphone, Tablet } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../../api/client.ts';
import { useApiList } from '../../api/queries.ts';
import { useFormat } from '../../i18n/format.ts';
import { useT } from '../../i18n/translate.ts';
import { PageMeta } from '../../ui/page-meta.tsx';
import { Loaded, LoadMore } from '../../ui/states.tsx';
import { StatusBadge } from '../../ui/status-badge.tsx';
import { Row, Section } from '../layout/section.tsx';
import { deviceName } from './device-name.ts';
import { messages } from './messages.ts';
import { SignOutButton, SignOutOthersButton } from './sign-out.tsx';

const ICONS = { desktop: Laptop, mobile: Smartphone, tablet: Tablet, unknown: Globe };

function DeviceRow({ device }: { device: Device }): ReactNode {
  const t = useT(messages);
  const format = useFormat();
  const name = deviceName(device);
  const detail = [t('lastSeen', { time: format.dateTime(device.lastSeenAt) }), device.ip].filter(Boolean).join(' · ');
  return (
    <Row icon={ICONS[device.type]} title={name} detail={detail}>
      {device.current ? (
        <StatusBadge tone="success">{t('current')}</StatusBadge>
      ) : (
        <SignOutButton
          size="sm"
          aria-label={t('signOutNamed', { name })}
          question={t('signOutTitle', { name })}
          send={() => api('DELETE /users/self/devices/{id}', { params: { id: device.id } })}
        >
          {t('signOut')}
        </SignOutButton>
      )}
    </Row>
  );
}

export function DevicesPage(): ReactNode {
  const t = useT(messages);
  const devices = useApiList('GET /users/self/devices');
  const action = devices.data?.some(({ current }) => !current) && <SignOutOthersButton />;

  return (
    <Section title={t('devices')} text={t('text')} action={action}>
      <PageMeta title={t('devices')} noIndex />
      <Loaded query={devices}>
        {(items) => (
          <ul className="account-rows">
            {items.map((device) => (
              <DeviceRow key={device.id} device={device} />
            ))}
          </ul>
        )}
      </Loaded>
      <LoadMore query={devices} />
    </Section>
  );
}
