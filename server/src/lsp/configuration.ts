import { readEditorSettings } from './editor-settings';
import type { Session } from './session';

const SECTION = 'importscope';

export function applySettings(session: Session, section: unknown): void {
  const warn = (message: string): void => session.log.warn(message);
  session.changeSettings(readEditorSettings(section, session.settings, warn));
}

/** Some clients send the new settings, and others only say that it is time to ask. */
export function followSettings(session: Session): void {
  session.connection.onDidChangeConfiguration(({ settings }: { settings: unknown }) => {
    const hasSection = typeof settings === 'object' && settings !== null && SECTION in settings;
    if (hasSection) applySettings(session, settings[SECTION]);
    else session.log.background('reading the settings', pullSettings(session));
  });
}

/** Nothing waits for this, since a client may never reply. */
export async function pullSettings(session: Session): Promise<void> {
  if (!session.client.answersConfiguration) return;
  applySettings(session, await session.connection.workspace.getConfiguration(SECTION));
}
