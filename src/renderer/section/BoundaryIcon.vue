<script setup lang="ts">
import type { BoundarySymbol } from '../../figures/scene/boundaries';
import { GLYPHS, glyphData } from '../../figures/scene/symbols';

defineProps<{ symbol: BoundarySymbol | 'water-level' }>();
const baseline = (of: BoundarySymbol): number => 7.5 + Math.max(...GLYPHS[of].outline.map(([, out]) => out)) / 2;
</script>

<template>
  <svg v-if="symbol === 'water-level'" width="15" height="15" class="lucide tone-water" aria-hidden="true">
    <path class="pen medium" d="M1 8.5H14M7.5 8.5L4 2.5H11ZM4 11H11M6 13.5H9" />
  </svg>
  <svg v-else-if="symbol === 'well'" width="15" height="15" class="lucide tone-water" aria-hidden="true">
    <path class="pen medium" d="M7.5 1V14" />
    <path class="pen" d="M3.5 6.5H11.5M3.5 9.5H11.5M3.5 12.5H11.5" />
  </svg>
  <svg v-else-if="symbol === 'well-row'" width="15" height="15" class="lucide tone-drain" aria-hidden="true">
    <path class="pen solid" d="M4 1V14M11 1V14M4 6L6.5 8.5L4 11L1.5 8.5ZM11 6L13.5 8.5L11 11L8.5 8.5Z" />
  </svg>
  <svg v-else width="15" height="15" :class="['lucide', GLYPHS[symbol].tone]" aria-hidden="true">
    <path class="pen medium" :d="`M1 ${baseline(symbol)}H14`" />
    <path
      :class="['pen', GLYPHS[symbol].fill]"
      :d="glyphData(symbol, { x: 7.5, y: baseline(symbol) }, { x: 1, y: 0 })"
    />
  </svg>
</template>
