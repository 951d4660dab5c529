/** A view's whole state as parameters, in both directions. */

import { batch } from "@preact/signals-core";
import { toFailure } from "../engine/failure.ts";
import { type LoadedTalk, talkFromParam, talkParam } from "../talk/talk.ts";
import {
  definedParams,
  PARAMS_SET_BY_SCENES,
  type Params,
  readSettings,
  readSource,
  SOURCE_NAMES,
  settingParams,
  sourceParams,
  withAllParams,
} from "./params.ts";
import { assign } from "./settings.ts";
import { applyEdits } from "./talk-edits.ts";
import type { View } from "./view.ts";

/** All parameters in the order of a link, overridden by `changes`, in which `undefined` removes one. */
export function paramsOf(
  { story, playback, ownSession, ownSettings }: View,
  changes?: Params,
): Record<string, string> {
  const talk = story.talk.value;
  const shown = talk
    ? {
        ...settingParams(ownSettings, PARAMS_SET_BY_SCENES),
        talk: talkParam(talk),
        edits: playback.edits.value,
      }
    : { ...settingParams(ownSettings), ...sourceParams(ownSession.source.value) };
  return definedParams({ ...shown, ...story.stepParams.value, ...changes });
}

/**
 * Applies the parameters that are present in `params`, and returns the error messages. If they describe no valid
 * instance, `fallback` is applied instead; without one, the current instance stays. A talk that is not valid changes
 * nothing that is showing.
 */
export function applyParams(view: View, params: Params, fallback?: Params): string[] {
  const { story, playhead, ownSettings } = view;
  let talk: LoadedTalk | undefined;
  try {
    talk = params.talk === undefined ? undefined : talkFromParam(params.talk);
  } catch (error) {
    const rest = {
      ...params,
      talk: undefined,
      over: undefined,
      step: undefined,
      from: undefined,
      to: undefined,
    };
    return [
      toFailure(error).message,
      ...(story.steps.value.length > 0 ? [] : applyParams(view, rest, fallback)),
    ];
  }
  return batch(() => {
    const { values, errors } = readSettings(params, ownSettings.practice.value !== undefined);
    try {
      if (talk || ("talk" in params && story.talk.value)) view.play(talk, { keepRange: true });
      if (!talk && SOURCE_NAMES.some((name) => name in params)) view.editing.open(readSource(params));
    } catch (error) {
      errors.unshift(toFailure(error).message);
      if (fallback) {
        applyParams(view, withAllParams({ ...fallback, embed: params.embed, theme: params.theme }));
        return [...errors, "The default instance is shown instead."];
      }
    }
    try {
      // A talk that has just been loaded may share a session, whose edits must stay.
      if (story.talk.value && (talk ? params.edits : "edits" in params))
        applyEdits(story.scenes.value, params.edits);
    } catch (error) {
      errors.push(toFailure(error).message);
    }
    assign(ownSettings, values);
    if (values.autoplay !== undefined && (values.autoplay || !talk)) playhead.playing.value = values.autoplay;
    if ("step" in params) playhead.goToStepParams(params);
    return errors;
  });
}
