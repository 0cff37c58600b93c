import type { Commands } from './commands';
import type { Connection } from './connection';
import type { Host } from './host';
import type { Stage } from './stage/stage';
import type { Session } from './state/session';

/** The parts of the view that its controls act on. */
export interface App {
  readonly host: Host;
  readonly connection: Connection;
  readonly session: Session;
  readonly stage: Stage;
  readonly commands: Commands;
}
