import { quoted } from "../engine/failure.ts";
import { DEFAULT_OPTIONS, OPTION_NAMES } from "../session/options.ts";
import type { Session } from "../session/session.ts";
import { type Params, SOURCE_NAMES, withAllParams } from "./params.ts";

/**
 * The parameters that an element's attributes may set when it joins a session. The first element to name the
 * instance or an option decides it, so that a slide that enters the DOM later does not undo an edit.
 */
export function paramsOnJoining(session: Session, attributes: Params): Params {
  const params = withAllParams(attributes);
  const namesSource = SOURCE_NAMES.some((name) => attributes[name] !== undefined);
  if (!namesSource || !session.isPristine) for (const name of SOURCE_NAMES) delete params[name];
  for (const name of OPTION_NAMES)
    if (session.options[name].value !== DEFAULT_OPTIONS[name]) delete params[name];
  if (attributes.practice !== undefined) params.seed = attributes.seed;

  const [own, shared] = [attributes.example, session.source.value.example];
  if (!session.isPristine && own !== undefined && own !== shared)
    console.warn(
      `Roundsmith: the example ${quoted(own)} is not shown, since the session has an instance already.`,
    );
  return params;
}
