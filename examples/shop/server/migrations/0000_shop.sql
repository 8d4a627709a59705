-- Text names its collation, so that it sorts the same whatever the database's locale.
CREATE TABLE customers (
  id integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY,
  version integer NOT NULL DEFAULT 1,
  name text COLLATE "und-x-icu" NOT NULL,
  email text COLLATE "und-x-icu" NOT NULL,
  phone text COLLATE "und-x-icu",
  tier text NOT NULL,
  newsletter boolean NOT NULL,
  notes text COLLATE "und-x-icu"
);
--> statement-breakpoint
CREATE TABLE products (
  id integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY,
  version integer NOT NULL DEFAULT 1,
  name text COLLATE "und-x-icu" NOT NULL,
  sku text COLLATE "und-x-icu" NOT NULL CONSTRAINT unique_sku UNIQUE,
  category text NOT NULL,
  price numeric(12, 2) NOT NULL,
  stock integer NOT NULL,
  available boolean NOT NULL
);
--> statement-breakpoint
CREATE TABLE orders (
  id integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY,
  version integer NOT NULL DEFAULT 1,
  reference text COLLATE "und-x-icu" NOT NULL,
  customer_id integer NOT NULL CONSTRAINT order_customer REFERENCES customers,
  placed_on date NOT NULL,
  status text NOT NULL,
  address jsonb NOT NULL,
  notes text COLLATE "und-x-icu"
);
--> statement-breakpoint
CREATE TABLE order_lines (
  order_id integer NOT NULL REFERENCES orders ON DELETE CASCADE,
  id uuid NOT NULL,
  position integer NOT NULL,
  product_id integer NOT NULL CONSTRAINT line_product REFERENCES products,
  quantity integer NOT NULL,
  CONSTRAINT unique_line PRIMARY KEY (order_id, id)
);
--> statement-breakpoint
CREATE INDEX ON orders (reference, id);
--> statement-breakpoint
CREATE INDEX ON orders (customer_id, id);
--> statement-breakpoint
CREATE INDEX ON orders (placed_on, id);
--> statement-breakpoint
CREATE INDEX ON orders (status, id);
--> statement-breakpoint
CREATE INDEX ON order_lines (product_id);
--> statement-breakpoint
CREATE TABLE requests (
  key text PRIMARY KEY,
  fingerprint text NOT NULL,
  reply jsonb,
  made_at timestamptz NOT NULL DEFAULT now()
);
--> statement-breakpoint
CREATE TABLE samples (orders integer NOT NULL);
