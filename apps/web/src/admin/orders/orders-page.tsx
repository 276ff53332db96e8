import type { QueryOf } from '@securecart/shared-types/contracts/index';
import type { OrderSummary } from '@securecart/shared-types/contracts/order-shapes';
import type { OrderStatus } from '@securecart/shared-types/rules/orders';
import { Download, Inbox, Truck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { apiUrl } from '../../api/client.ts';
import { useT } from '../../i18n/translate.ts';
import { Button } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { DataTable } from '../shared/data-table.tsx';
import { DayRange, instantsOf } from '../shared/day-range.tsx';
import { Page } from '../shared/page.tsx';
import { useCommon } from '../shared/use-common.ts';
import { useList } from '../shared/use-list.ts';
import { BulkFulfilDialog } from './fulfil-dialogs.tsx';
import { messages } from './messages.ts';
import { orderPath, useOrderColumns } from './orders-table.tsx';

const SORTS = ['newest', 'oldest', 'total_desc', 'total_asc'] as const;

/** The list and its export show the same orders. */
function filtersOf({ q, status, from, to }: Record<string, string>): QueryOf<'GET /exports/orders'> {
  const tab = status === 'flagged' ? { flagged: true } : { status: status as OrderStatus };
  return { q, ...instantsOf({ from, to }), ...tab };
}

function BulkFulfil({ orders, onDone }: { orders: OrderSummary[]; onDone: () => void }): ReactNode {
  const t = useT(messages);
  const [open, setOpen] = useState(false);
  const waiting = orders.filter(({ status }) => status === 'confirmed');
  return (
    <>
      {waiting.length === 0 ? (
        <span className="text-body-secondary p-2">{t('noneToFulfil')}</span>
      ) : (
        <Button icon={Truck} onClick={() => setOpen(true)}>
          {t('fulfilMany', { count: waiting.length })}
        </Button>
      )}
      {open && <BulkFulfilDialog orders={waiting} onDone={onDone} onClose={() => setOpen(false)} />}
    </>
  );
}

export function OrdersPage(): ReactNode {
  const t = useT(messages);
  const common = useCommon();
  const list = useList('GET /orders', {
    state: { q: '', status: '', from: '', to: '', sort: 'newest' },
    toQuery: (values) => ({ ...filtersOf(values), sort: values.sort }),
  });
  const views = [
    { value: '', label: common('all') },
    { value: 'confirmed', label: t('toFulfil') },
    { value: 'unconfirmed', label: t('unpaid') },
    { value: 'fulfilled', label: t('fulfilled') },
    { value: 'cancelled', label: t('cancelled') },
    { value: 'flagged', label: t('flagged') },
  ];
  const exportLink = (
    <a className="btn btn-secondary" href={apiUrl('GET /exports/orders', { query: filtersOf(list.values) })} download>
      <Download aria-hidden />
      {common('exportCsv')}
    </a>
  );

  return (
    <Page title={t('orders')} actions={exportLink}>
      <DataTable
        list={list}
        label={t('orders')}
        search={t('search')}
        tabs={{ name: 'status', label: common('status'), options: views }}
        sorts={SORTS.map((value) => ({ value, label: t(value) }))}
        toolbar={<DayRange days={list.values} onChange={(days) => list.set({ ...days })} />}
        columns={useOrderColumns()}
        linkTo={orderPath}
        nameOf={({ number }) => t('orderNumber', { number })}
        bulk={(orders, untick) => <BulkFulfil orders={orders} onDone={untick} />}
        empty={<EmptyState icon={Inbox} title={t('none')} text={t('noneText')} />}
      />
    </Page>
  );
}
