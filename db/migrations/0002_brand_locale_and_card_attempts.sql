CREATE TYPE "public"."logo_background" AS ENUM('any', 'light', 'dark');--> statement-breakpoint
CREATE TABLE "card_attempts" (
	"id" uuid PRIMARY KEY NOT NULL,
	"customer_id" uuid NOT NULL,
	"address" text,
	"declines" text[] DEFAULT '{}' NOT NULL,
	"went_through" boolean DEFAULT false NOT NULL,
	"last_tried_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "logos" (
	"id" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"version" text NOT NULL,
	"width" integer NOT NULL,
	"height" integer NOT NULL,
	"background" "logo_background" NOT NULL,
	"screen" "bytea" NOT NULL,
	"paper" "bytea" NOT NULL,
	"icon" "bytea" NOT NULL,
	CONSTRAINT "logos_one_row" CHECK ("logos"."id")
);
--> statement-breakpoint
ALTER TABLE "customers" ADD COLUMN "locale" text;--> statement-breakpoint
ALTER TABLE "settings" ADD COLUMN "brand_color" text;--> statement-breakpoint
ALTER TABLE "settings" ADD COLUMN "locale" text;--> statement-breakpoint
ALTER TABLE "card_attempts" ADD CONSTRAINT "card_attempts_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "card_attempts_by_customer" ON "card_attempts" USING btree ("customer_id");--> statement-breakpoint
CREATE INDEX "card_attempts_by_address" ON "card_attempts" USING btree ("address");--> statement-breakpoint
CREATE INDEX "card_attempts_oldest" ON "card_attempts" USING btree ("last_tried_at");