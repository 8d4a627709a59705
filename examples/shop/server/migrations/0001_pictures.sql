CREATE TABLE pictures (
  address text PRIMARY KEY,
  type text NOT NULL,
  bytes bytea NOT NULL,
  made_at timestamptz NOT NULL DEFAULT now()
);
--> statement-breakpoint
ALTER TABLE products ADD COLUMN picture text CONSTRAINT product_picture REFERENCES pictures;
--> statement-breakpoint
CREATE INDEX ON products (picture);
