import { defineMessages } from '../../i18n/translate.ts';

export const messages = defineMessages({
  en: {
    devices: 'Devices',
    text: 'Where you are signed in. If you don’t recognise one, sign it out and change your password.',
    browserOn: '{{browser}} on {{system}}',
    unknown: 'Unknown device',
    current: 'This device',
    lastSeen: 'Last active {{time}}',
    signOut: 'Sign out',
    signOutNamed: 'Sign out {{name}}',
    signOutTitle: 'Sign out {{name}}?',
    otherDevices: 'Other devices',
    otherDevicesText: 'You are also signed in elsewhere. Removing a passkey or the app doesn’t end that.',
    signOutOthers: 'Sign out all others',
    signOutOthersTitle: 'Sign out all other devices?',
    signOutText: 'It takes effect at once. You stay signed in here.',
    signedOut: 'Signed out',
  },
  de: {
    devices: 'Geräte',
    text: 'Hier sind Sie angemeldet. Wenn Sie ein Gerät nicht kennen, melden Sie es ab und ändern Sie Ihr Passwort.',
    browserOn: '{{browser}} unter {{system}}',
    unknown: 'Unbekanntes Gerät',
    current: 'Dieses Gerät',
    lastSeen: 'Zuletzt aktiv am {{time}}',
    signOut: 'Abmelden',
    signOutNamed: '{{name}} abmelden',
    signOutTitle: '{{name}} abmelden?',
    otherDevices: 'Andere Geräte',
    otherDevicesText:
      'Sie sind auch anderswo angemeldet. Das bleibt so, wenn Sie einen Passkey oder die App entfernen.',
    signOutOthers: 'Alle anderen abmelden',
    signOutOthersTitle: 'Alle anderen Geräte abmelden?',
    signOutText: 'Das gilt sofort. Hier bleiben Sie angemeldet.',
    signedOut: 'Abgemeldet',
  },
});
