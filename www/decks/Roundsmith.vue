<!-- A slide saved from Roundsmith, with a click for each step: <Roundsmith src="slide.html" :steps="7" /> -->
<script>
import * as roundsmith from "./slidev.ts";
</script>

<script setup>
import { useIsSlideActive, useSlideContext } from "@slidev/client";
import { onBeforeUnmount, onMounted, ref, watch } from "vue";

const props = defineProps({
  /** A file in the deck's public folder, or a whole address. */
  src: { type: String, required: true },
  steps: { type: Number, default: 1 },
  /** The slide plays by itself, and takes no clicks. */
  loop: Boolean,
  session: { type: String, default: undefined },
});
const { $clicksContext: clicks, $scale: scale } = useSlideContext();
const [frame, active] = [ref(), useIsSlideActive()];
const address = new URL(props.src, new URL(import.meta.env.BASE_URL, location.href)).href;

let binding;
onMounted(() => {
  if (props.loop) return;
  const [isCurrent, steps] = [() => active.value, props.steps];
  binding = roundsmith.bindSlide(frame.value, { clicks, steps, isCurrent, scale: () => scale.value });
});
watch([() => clicks.current, active], () => binding?.sync());
watch(scale, () => binding?.follow());
onBeforeUnmount(() => {
  clicks.unregister(frame.value);
  binding?.end();
});
</script>

<template>
  <iframe
    ref="frame"
    :src="address"
    :data-session="session"
    title="Roundsmith"
    allowfullscreen
    style="width: 100%; aspect-ratio: 16 / 9; border: 0"
  />
</template>
