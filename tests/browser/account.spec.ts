import { readFile } from 'node:fs/promises';
import { anotherDevice, GOOD_PASSWORD } from '../support/accounts.ts';
import * as people from '../support/people.ts';
import {
  button,
  dialog,
  enterAppCode,
  expectHeading,
  expectText,
  expectUsable,
  field,
  fill,
  mailedLink,
  plugInAuthenticator,
  press,
  submitSignIn,
} from './support/accounts.ts';
import { expect, test } from './support/fixtures.ts';

test('a change of email asks for proof, carries on, and waits for the new address', async ({
  customerPage: page,
  customer,
  shop,
  allowFailure,
}) => {
  const email = people.newEmail();
  await people.makeProofStale(shop, customer);
  allowFailure(403, '/api/users/self');
  await page.goto('/account');
  await press(page, 'Change email');
  await field(page, 'New email address').fill(email);
  await press(page, 'Send link');

  const proof = dialog(page, 'Confirm that it’s you');
  await field(proof, 'Password').fill(customer.password);
  await expectUsable(page);
  await press(proof, 'Continue');
  await expectText(page, `To change to ${email}`);
  await expect(page.getByRole('dialog')).toBeHidden();
  await expectUsable(page);
  await shop.waitForMail(customer.email, /change of your email/);

  await page.goto(await mailedLink(shop, email, /Confirm/));
  await expectText(page, 'Your email address has been changed');
  await expect(page.getByRole('region', { name: 'Email address' })).toHaveText(`Email address${email}Change email`);
});

test('a name with markup stays text, and the chosen language takes effect', async ({
  customerPage: page,
  customer,
}) => {
  await page.goto('/account');
  await field(page, 'First name').fill('<b>Sam</b>');
  await field(page, 'Preferred language').selectOption('Deutsch');
  await press(page, 'Save');
  await expectHeading(page, 'Hallo, <b>Sam</b>');
  expect(await customer.must.get('/users/self')).toMatchObject({ forename: '<b>Sam</b>', locale: 'de' });
  await page.getByRole('link', { name: 'Sicherheit' }).click();
  await expectHeading(page, 'Passkeys');
  await expectUsable(page);
});

test('addresses are added, changed, made the default and deleted', async ({ customerPage: page, customer }) => {
  const lines = async () => (await customer.must.get('/users/self/addresses')).items.map(({ line1 }) => line1);
  await page.goto('/account/addresses');
  await expectHeading(page, 'No addresses yet');
  for (const street of ['1 Example Street', '2 Sample Road']) {
    await press(page, 'Add address');
    await fill(page, { Address: street, 'Town or city': 'London', Postcode: 'N1 9GU' });
    await press(page, 'Save address');
    await expect(button(page, `Edit ${street}`)).toBeVisible();
  }
  await expectUsable(page);
  await press(page, 'Make default');
  await expect.poll(lines).toEqual(['2 Sample Road', '1 Example Street']);

  await press(page, 'Edit 2 Sample Road');
  await field(page, 'Address').fill('3 Sample Road');
  await press(page, 'Save address');
  await press(page, 'Delete 1 Example Street');
  await press(page, 'Delete address');
  await expect.poll(lines).toEqual(['3 Sample Road']);
});

test('a new password takes the current one once, and signs other devices out', async ({
  customerPage: page,
  customer,
  shop,
  allowFailure,
}) => {
  const laptop = await anotherDevice(shop, customer);
  await people.makeProofStale(shop, customer);
  allowFailure(403, '/api/auth/reauthenticate');
  await page.goto('/account/security');
  await press(page, 'Change password');
  await fill(page, { 'Current password': 'not the password', 'New password': GOOD_PASSWORD });
  await press(page, 'Save password');
  await expect(field(page, 'Current password')).toHaveAttribute('aria-invalid', 'true');
  await expectUsable(page);

  await field(page, 'Current password').fill(customer.password);
  await press(page, 'Save password');
  await expectText(page, 'Password changed');
  expect((await laptop.get('/auth/check')).status).toBe(401);
  await shop.waitForMail(customer.email, /password was changed/);
});

test('a passkey is added and named, signs in alone by autofill or by button, and is removed', async ({
  customerPage: page,
}) => {
  const authenticator = await plugInAuthenticator(page);
  await page.goto('/account/security');
  await press(page, 'Add a passkey');
  await page.getByRole('button', { name: /^Rename/ }).click();
  await field(page, 'Name').fill('Work laptop');
  await press(page, 'Save');
  await expectText(page, 'Work laptop');

  // The virtual authenticator picks its passkey as soon as autofill offers it.
  await page.context().clearCookies();
  await page.reload();
  await expectText(page, 'Last used');

  await authenticator.setPresent(false);
  await page.context().clearCookies();
  await page.addInitScript(() => {
    PublicKeyCredential.isConditionalMediationAvailable = async () => false;
  });
  await page.reload();
  await expectHeading(page, 'Sign in');
  await authenticator.setPresent(true);
  await press(page, 'Use a passkey');
  await expectText(page, 'Work laptop');
  await expectUsable(page);

  await press(page, 'Remove Work laptop');
  await press(page, 'Remove passkey');
  await expect(button(page, 'Remove Work laptop')).toBeHidden();
});

test('an authenticator app is set up by its key, and a recovery code stands in for it', async ({
  customerPage: page,
  customer,
}) => {
  await page.goto('/account/security');
  await press(page, 'Set up an app');
  await expect(page.getByRole('img', { name: /QR code/ })).toBeVisible();
  await expectUsable(page);
  const { recoveryCodes } = await enterAppCode(page);
  await expectUsable(page);
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Download' }).click(),
  ]);
  expect(await readFile(await file.path(), 'utf8')).toContain(recoveryCodes.join('\n'));
  await press(page, 'I have saved them');
  await expectText(page, '10 left');

  await page.context().clearCookies();
  await page.reload();
  await submitSignIn(page, customer);
  await press(page, 'Use a recovery code');
  await field(page, 'Recovery code').fill(recoveryCodes[0]);
  await press(page, 'Continue');
  await expectText(page, '9 left');

  await press(page, 'Get new codes');
  await press(page.getByRole('dialog'), 'Get new codes');
  await press(page, 'I have saved them');
  await expectText(page, '10 left');
  await press(page, 'Turn off');
  await press(page.getByRole('dialog'), 'Turn off');
  await expect(button(page, 'Set up an app')).toBeVisible();
});

test('devices are listed, and signed out one by one or all together', async ({
  customerPage: page,
  customer,
  shop,
}) => {
  const firefox = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:140.0) Gecko/20100101 Firefox/140.0';
  const laptop = await anotherDevice(shop, customer, { headers: { 'user-agent': firefox } });
  const other = await anotherDevice(shop, customer);
  const statuses = () =>
    Promise.all([laptop, other, customer].map(async (client) => (await client.get('/auth/check')).status));
  await page.goto('/account/devices');
  await expectText(page, 'This device');
  await expectUsable(page);

  await press(page, 'Sign out Firefox on Windows');
  await press(page.getByRole('dialog'), 'Sign out');
  await expect.poll(statuses).toEqual([401, 200, 200]);
  await expect(page.getByRole('button', { name: 'Sign out all others' })).toBeVisible();
  await page.goto('/account/security');
  await press(page, 'Sign out all others');
  await press(page.getByRole('dialog'), 'Sign out');
  await expect.poll(statuses).toEqual([401, 401, 200]);
});

test('a customer downloads their data, and erases their account', async ({ customerPage: page, customer, shop }) => {
  await page.goto('/account/privacy');
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, 'Download my data')]);
  expect(JSON.stringify(JSON.parse(await readFile(await file.path(), 'utf8')))).toContain(customer.email);
  await expectUsable(page);

  await press(page, 'Erase my account');
  await press(page.getByRole('dialog'), 'Erase my account');
  await expectHeading(page, 'Your account has been erased');
  expect((await people.signIn(shop.client(), customer)).status).toBe(401);
});
