import type { MethodName, ParamsOf, ResultOf } from '../../../shared/api/api.ts';
import type { Session } from './session.ts';

/** The engine's side of one part of the API. */
export type Handlers<Part extends Partial<Record<MethodName, unknown>>> = {
  [Name in keyof Part & MethodName]: (
    session: Session,
    params: ParamsOf<Name>,
  ) => ResultOf<Name> | Promise<ResultOf<Name>>;
};
