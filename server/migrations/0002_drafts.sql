-- A form that has a draft and was never published is at revision 0. `version` is new at each save.
CREATE TABLE drafts (
  form_id TEXT PRIMARY KEY REFERENCES forms ON DELETE CASCADE,
  version TEXT NOT NULL,
  base_revision BIGINT NOT NULL,
  source TEXT NOT NULL,
  author TEXT NOT NULL,
  editors TEXT NOT NULL,
  updated_utc BIGINT NOT NULL
);

ALTER TABLE revisions ADD COLUMN editors TEXT NOT NULL DEFAULT '';
