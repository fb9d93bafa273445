CREATE TYPE "public"."stripe_mode" AS ENUM('test', 'live');--> statement-breakpoint
ALTER TABLE "settings" ADD COLUMN "stripe_mode" "stripe_mode";