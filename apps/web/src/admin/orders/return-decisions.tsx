import type { Return } from '@securecart/shared-types/contracts/returns';
import { type ReactNode, useState } from 'react';
import { api } from '../../api/client.ts';
import { useT } from '../../i18n/translate.ts';
import { Button } from '../../ui/button.tsx';
import { useForm } from '../../ui/form/form.tsx';
import { TextField } from '../../ui/form/text-fields.tsx';
import { RowNames } from '../shared/bulk-button.tsx';
import { FormDialog } from '../shared/form-dialog.tsx';
import { runBulk } from '../shared/run-bulk.tsx';
import { messages } from './return-messages.ts';
import { ORDER_ROUTES } from './stale-routes.ts';

const DECISIONS = ['accept', 'decline'] as const;
export type Decision = (typeof DECISIONS)[number];

const DECIDABLE: Record<Decision, Return['status'][]> = {
  accept: ['requested'],
  decline: ['requested', 'accepted', 'received'],
};

export const nameOf = ({ orderNumber }: Return): string => `#${orderNumber}`;

export function decide({ id }: Return, decision: Decision, reply: string): Promise<Return> {
  return api(`POST /returns/{id}/${decision}`, { params: { id }, body: { reply } });
}

interface DecisionDialogProps {
  decision: Decision;
  /** The returns that it is about, where that is not plain from the page. */
  names?: string[];
  onSubmit: (reply: string) => Promise<unknown>;
  onClose: () => void;
}

export function DecisionDialog({ decision, names, onSubmit, onClose }: DecisionDialogProps): ReactNode {
  const t = useT(messages);
  const form = useForm({ defaultValues: { reply: '' } });
  const title = t(decision, { count: names?.length ?? 1 });
  return (
    <FormDialog
      title={title}
      form={form}
      action={title}
      danger={decision === 'decline'}
      refresh={ORDER_ROUTES}
      onSubmit={({ reply }) => onSubmit(reply)}
      onClose={onClose}
    >
      {names && <RowNames names={names} />}
      <TextField name="reply" label={t('reply')} hint={t(`${decision}Text`)} optional rows={4} maxLength={2000} />
    </FormDialog>
  );
}

/** Accepts or declines those of the ticked returns that are open to it, with one message to all their buyers. */
export function BulkDecisions({ ticked, onDone }: { ticked: Return[]; onDone: () => void }): ReactNode {
  const t = useT(messages);
  const [chosen, setChosen] = useState<Decision>();
  const openTo = (decision: Decision) => ticked.filter(({ status }) => DECIDABLE[decision].includes(status));

  async function decideAll(decision: Decision, reply: string) {
    await runBulk(openTo(decision), nameOf, {
      perform: (request) => decide(request, decision, reply),
      done: (count) => t(`${decision}Done`, { count }),
      refresh: ORDER_ROUTES,
    });
    onDone();
  }

  return (
    <>
      {DECISIONS.filter((decision) => openTo(decision).length > 0).map((decision) => (
        <Button key={decision} variant="secondary" onClick={() => setChosen(decision)}>
          {t(decision, { count: openTo(decision).length })}
        </Button>
      ))}
      {chosen && (
        <DecisionDialog
          decision={chosen}
          names={openTo(chosen).map(nameOf)}
          onSubmit={(reply) => decideAll(chosen, reply)}
          onClose={() => setChosen(undefined)}
        />
      )}
    </>
  );
}
