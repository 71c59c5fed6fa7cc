import { z } from 'zod';
import * as field from '../fields.js';

const text = field.markdown.refine((given) => given.trim(), 'Write something');

export const NewPost = z.strictObject({
  text,
  parentId: field.id.nullish().describe('The post that it replies to'),
});
export type NewPost = z.output<typeof NewPost>;

export const PostEdit = z.strictObject({ text });

const Outsider = z.object({ name: z.string(), address: z.string() });
export type Outsider = z.output<typeof Outsider>;

const AttachmentView = z
  .object({ id: field.id, name: z.string(), type: z.string(), size: z.int().describe('Bytes') })
  .meta({ id: 'Attachment' });
export type AttachmentView = z.output<typeof AttachmentView>;

export const PostView = z
  .object({
    id: field.id,
    parentId: field.id.nullable(),
    person: field.Named.nullable(),
    text: z.string().nullable().describe('Markdown; null once removed'),
    byMail: z.boolean(),
    outsider: Outsider.nullable().describe('Who wrote to the help-desk address, as they claim'),
    attachments: z.array(AttachmentView),
    at: field.instant,
    editedAt: field.instant.nullable(),
  })
  .meta({ id: 'Post' });

export const ThreadView = PostView.extend({
  replies: z.array(PostView).describe('At any depth, the oldest first'),
}).meta({ id: 'Thread' });
