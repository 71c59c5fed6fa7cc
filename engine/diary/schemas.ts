import { z } from 'zod';
import * as field from '../fields.js';

const text = field.markdown.refine((given) => given.trim(), 'Write something');

export const NewPost = z.strictObject({
  text,
  parentId: field.id.nullish().describe('The post that it replies to'),
});
export type NewPost = z.output<typeof NewPost>;

export const PostEdit = z.strictObject({ text });

export const PostView = z
  .object({
    id: field.id,
    parentId: field.id.nullable(),
    person: field.Named.nullable(),
    text: z.string().nullable().describe('Markdown; null once removed'),
    at: field.instant,
    editedAt: field.instant.nullable(),
  })
  .meta({ id: 'Post' });

export const ThreadView = PostView.extend({
  replies: z.array(PostView).describe('At any depth, the oldest first'),
}).meta({ id: 'Thread' });
