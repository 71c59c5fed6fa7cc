<script setup lang="ts">
import { NButton } from 'naive-ui';
import { reactive } from 'vue';
import { LIMITS } from '../../engine/limits';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import CheckField from '../fields/CheckField.vue';
import NumberField from '../fields/NumberField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';

const props = defineProps<{ protocol?: Api['Protocol']; changed(id: string): Promise<void> }>();
const emit = defineEmits<{ closed: [] }>();
const removal = useAction();
const form = reactive({
  ...{ name: '', prefix: '', isOpen: false, isYearly: false },
  ...{ digits: 4 as number | null, firstNumber: 1 as number | null },
  ...props.protocol,
});

async function save() {
  const { name, prefix, isOpen, isYearly } = form;
  const body = { name, prefix, isOpen, digits: form.digits ?? 1 };
  const start = { isYearly, firstNumber: form.firstNumber ?? 1 };
  const { id } = await answer(
    props.protocol
      ? api.PATCH('/protocols/{id}', { ...byId(props.protocol.id), body })
      : api.POST('/protocols', { body: { ...body, ...start } }),
  );
  await props.changed(id);
}

async function remove(id: string) {
  await answer(api.DELETE('/protocols/{id}', byId(id)));
  await props.changed('');
  emit('closed');
}
</script>

<template>
  <DialogForm
    :title="protocol ? t('protocols.editTheCounter') : t('protocols.newCounter')"
    :confirm="t('common.save')"
    :send="save"
    @closed="emit('closed')"
  >
    <TextField
      v-model="form.name"
      :label="t('common.name')"
      :maxlength="LIMITS.nameCharacters"
      required
    />
    <div class="fields">
      <TextField
        v-model="form.prefix"
        :label="t('protocols.prefix')"
        :placeholder="t('protocols.out')"
        :maxlength="30"
      />
      <NumberField v-model="form.digits" :label="t('protocols.digits')" :range="[1, 9]" />
      <NumberField
        v-if="!protocol"
        v-model="form.firstNumber"
        :label="t('protocols.firstNumber')"
        :range="[1, 999_999_999]"
      />
    </div>
    <CheckField
      v-if="!protocol"
      v-model="form.isYearly"
      :label="t('protocols.startAgainEachYear')"
    />
    <CheckField v-model="form.isOpen" :label="t('protocols.everybodyMayTakeNumber')" />
    <div v-if="protocol">
      <NButton size="small" @click="removal.run(() => remove(protocol!.id))">{{
        t('protocols.removeIfUnused')
      }}</NButton>
    </div>
    <ProblemNote :text="removal.error" />
  </DialogForm>
</template>
