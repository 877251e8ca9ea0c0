<script setup lang="ts">
import { Download } from 'lucide-vue-next';
import { DropdownMenuContent, DropdownMenuPortal, DropdownMenuRoot, DropdownMenuTrigger } from 'reka-ui';
import { useChoice } from '../commands/choice';
import MenuItems from '../commands/MenuItems.vue';
import { menus } from '../commands/menus';
import { COMMANDS } from '../commands/registry';
import UiButton from '../controls/UiButton.vue';

/** It offers the commands whose group starts with `of`. */
const { of = 'export' } = defineProps<{ of?: string }>();
const [{ groups }] = menus(COMMANDS.filter(({ group }) => group?.startsWith(of)));
const { opening, choose, closed } = useChoice();
</script>

<template>
  <DropdownMenuRoot :modal="false" @update:open="$event && opening()">
    <DropdownMenuTrigger as-child><UiButton label="Export" :icon="Download" variant="outline" /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="menu"
        align="end"
        :side-offset="4"
        :collision-padding="8"
        loop
        @close-auto-focus="closed"
      >
        <MenuItems :groups @choose="choose" />
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>
